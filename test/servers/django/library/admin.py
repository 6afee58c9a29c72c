from django.contrib import admin

from .models import Shelf

admin.site.register(Shelf, filter_horizontal=["authors"])
