import os

os.environ["JEEVES_HOME"] = "/var/lib/jeeves"
# os.environ["JEEVES_DATABASE_URL"] = "postgresql://jeeves@db.example.org/catalog"

from jeeves.wsgi import application
