from django.core.validators import MinLengthValidator
from django.db import models
from django.urls import reverse


class Author(models.Model):
    name = models.CharField(max_length=50, validators=[MinLengthValidator(3)])
    email = models.EmailField(unique=True)
    bio = models.TextField(blank=True)
    notes = models.FileField(blank=True)

    def __str__(self):
        return self.name

    def get_absolute_url(self):
        return reverse("edit", args=[self.pk])


class Shelf(models.Model):
    name = models.CharField(max_length=50)
    authors = models.ManyToManyField(Author, blank=True)


class Book(models.Model):
    author = models.ForeignKey(Author, on_delete=models.CASCADE)
    title = models.CharField(max_length=200, validators=[MinLengthValidator(2)])


class Event(models.Model):
    """With EventForm, it has each of Django's widgets."""

    KINDS = [("talk", "Talk"), ("reading", "Reading"), ("tour", "Tour")]

    title = models.CharField(max_length=50, help_text="As on the poster.")
    contact = models.EmailField()
    website = models.URLField(blank=True)
    seats = models.PositiveIntegerField(default=20)
    summary = models.TextField(blank=True, help_text="A sentence or two.")
    day = models.DateField(default="2030-05-04")
    doors = models.TimeField(default="18:30")
    announced = models.DateTimeField(null=True, blank=True)
    closes = models.DateTimeField(null=True, help_text="When booking ends.")
    founded = models.DateField(null=True, blank=True)
    kind = models.CharField(max_length=10, choices=KINDS, default="talk", help_text="Pick one.")
    host = models.ForeignKey(Author, on_delete=models.CASCADE, help_text="Who opens it.")
    guests = models.ManyToManyField(Author, related_name="+", blank=True)
    readers = models.ManyToManyField(Author, related_name="+", help_text="At least one.")
    public = models.BooleanField(default=False, help_text="Listed on the site.")
    catered = models.BooleanField(null=True)
    poster = models.FileField(blank=True, help_text="A PDF.")
