from django import forms

from .models import Event

ROOMS = [("Upstairs", [("attic", "Attic"), ("study", "Study")]), ("Downstairs", [("hall", "Hall")])]


class EventForm(forms.ModelForm):
    closes = forms.SplitDateTimeField(help_text="When booking ends.")
    code = forms.CharField(widget=forms.PasswordInput, required=False)
    phone = forms.CharField(widget=forms.TelInput, required=False)
    keyword = forms.CharField(widget=forms.SearchInput, required=False)
    colour = forms.CharField(widget=forms.ColorInput, initial="#336699")
    room = forms.ChoiceField(widget=forms.RadioSelect, choices=ROOMS, initial="hall")
    source = forms.CharField(widget=forms.HiddenInput, initial="site")

    class Meta:
        model = Event
        fields = "__all__"
        widgets = {
            "summary": forms.Textarea({"rows": 3}),
            "founded": forms.SelectDateWidget(years=range(2020, 2024)),
            "kind": forms.RadioSelect,
            "readers": forms.CheckboxSelectMultiple,
        }

    def clean(self):
        if self.cleaned_data.get("title") == "No":
            for name in ["title", "closes", "kind", "host", "public", "poster"]:
                self.add_error(name, f"Think again about the {name}.")
            raise forms.ValidationError("The library is closed then.")
