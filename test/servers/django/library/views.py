"""Generic views, as Django's manual has them. None knows of Attune."""
from django.contrib.auth.mixins import LoginRequiredMixin
from django.contrib.messages.views import SuccessMessageMixin
from django.forms import inlineformset_factory
from django.http import HttpResponse, JsonResponse
from django.urls import reverse_lazy
from django.views import View, generic

from .forms import EventForm
from .models import Author, Book


class AuthorList(generic.ListView):
    paginate_by = 3

    def get_queryset(self):
        authors = Author.objects.filter(name__icontains=self.request.GET.get("q", ""))
        return authors.order_by(self.request.GET.get("sort") or "name")


class AuthorView(LoginRequiredMixin, SuccessMessageMixin):
    model = Author
    fields = "__all__"


class AuthorCreate(AuthorView, generic.CreateView):
    success_message = "Author added"


class AuthorUpdate(AuthorView, generic.UpdateView):
    success_message = "Author changed"
    success_url = reverse_lazy("list")


class AuthorDelete(AuthorView, generic.DeleteView):
    success_message = "Author deleted"
    success_url = reverse_lazy("list")


class AuthorBooks(LoginRequiredMixin, generic.UpdateView):
    model = Author
    form_class = inlineformset_factory(Author, Book, fields=["title"], extra=2)
    template_name = "library/books.html"

    def get_success_url(self):
        return self.success_url or self.request.path


class AuthorJson(AuthorCreate):
    def form_invalid(self, form):
        form.add_error(None, "Nothing was saved.")
        return JsonResponse(form.errors.get_json_data(), status=400)


class EventCreate(SuccessMessageMixin, generic.CreateView):
    form_class = EventForm
    template_name = "library/event_form.html"
    success_message = "Event added"

    def get_success_url(self):
        return self.request.path


class Export(View):
    def get(self, request):
        names = "".join(f"{author.name}\n" for author in Author.objects.all())
        headers = {"Content-Disposition": 'attachment; filename="authors.csv"'}
        return HttpResponse(names, content_type="text/csv", headers=headers)

    post = get
