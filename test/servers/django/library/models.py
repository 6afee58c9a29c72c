from django.core.validators import MinLengthValidator
from django.db import models
from django.urls import reverse


class Author(models.Model):
    name = models.CharField(max_length=50, validators=[MinLengthValidator(3)])
    email = models.EmailField(unique=True)
    bio = models.TextField(blank=True)
    notes = models.FileField(blank=True)

    def get_absolute_url(self):
        return reverse("edit", args=[self.pk])


class Shelf(models.Model):
    name = models.CharField(max_length=50)
    authors = models.ManyToManyField(Author, blank=True)


class Book(models.Model):
    author = models.ForeignKey(Author, on_delete=models.CASCADE)
    title = models.CharField(max_length=200, validators=[MinLengthValidator(2)])
