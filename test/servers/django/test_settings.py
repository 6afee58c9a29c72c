"""What `startproject` wrote, with the app added."""
from mysite.settings import *

INSTALLED_APPS += ["library"]
ROOT_URLCONF = "library.urls"
MEDIA_ROOT = BASE_DIR / "media"
LOGIN_REDIRECT_URL = "list"
DEBUG = False
ALLOWED_HOSTS = ["127.0.0.1"]
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
