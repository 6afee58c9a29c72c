from django.contrib import admin
from django.contrib.auth.views import LoginView
from django.urls import path
from django.views.generic import RedirectView

from . import views

urlpatterns = [
    path("admin/", admin.site.urls),
    path("accounts/login/", LoginView.as_view()),
    path("authors/", views.AuthorList.as_view(), name="list"),
    path("authors/table/", views.AuthorList.as_view(template_name="library/author_table.html")),
    path("authors/add/", views.AuthorCreate.as_view(), name="add"),
    path("authors/quick/add/", views.AuthorCreate.as_view(success_url="/authors/")),
    path("authors/json/", views.AuthorJson.as_view()),
    path("authors/<int:pk>/", views.AuthorUpdate.as_view(), name="edit"),
    path("authors/<int:pk>/delete/", views.AuthorDelete.as_view(), name="delete"),
    path("authors/<int:pk>/books/", views.AuthorBooks.as_view()),
    path("authors/<int:pk>/shelf/", views.AuthorBooks.as_view(success_url="/authors/")),
    path("events/bootstrap/", views.EventCreate.as_view(template_name="library/bootstrap.html")),
    path("events/<layout>/", views.EventCreate.as_view()),
    path("export/", views.Export.as_view(), name="export"),
    path("export/latest/", RedirectView.as_view(pattern_name="export"), name="latest"),
]
