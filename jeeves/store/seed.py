"""The rows of a fresh install. The translations are model-made."""

import json
import uuid

from jeeves.store.database import Store
from jeeves.store.declared import SETTINGS
from jeeves.store.models.accounts import Group
from jeeves.store.models.site import Category, Setting
from jeeves.store.tree import HARVESTING, ROOT, SYSTEM, Tree

LANGUAGES = ("en", "fr", "es", "de", "nl")

_GROUPS = {
    -1: ("GUEST", "Guest|Invité|Invitado|Gast|Gast"),
    0: ("intranet", "Intranet|Intranet|Intranet|Intranet|Intranet"),
    1: ("all", "All|Tous|Todos|Alle|Iedereen"),
    2: ("sample", "Sample group|Groupe d’exemple|Grupo de ejemplo|Beispielgruppe|Voorbeeldgroep"),
}
_CATEGORIES = {
    "maps": "Maps & graphics|Cartes et graphiques|Mapas y gráficos|Karten und Grafiken|Kaarten en grafieken",
    "datasets": "Datasets|Jeux de données|Conjuntos de datos|Datensätze|Datasets",
    "interactiveResources": "Interactive resources|Ressources interactives|Recursos interactivos|"
    "Interaktive Ressourcen|Interactieve bronnen",
    "applications": "Applications|Applications|Aplicaciones|Anwendungen|Toepassingen",
    "caseStudies": "Case studies, best practices|Études de cas, bonnes pratiques|"
    "Estudios de caso, buenas prácticas|Fallstudien, bewährte Verfahren|Praktijkvoorbeelden",
    "proceedings": "Conference proceedings|Actes de colloques|Actas de congresos|Tagungsbände|Congresverslagen",
    "photo": "Photo|Photo|Fotografía|Foto|Foto",
    "audioVideo": "Audio/Video|Audio/vidéo|Audio/vídeo|Audio/Video|Audio/video",
    "directories": "Directories|Annuaires|Directorios|Verzeichnisse|Registers",
    "otherResources": "Other information resources|Autres ressources|Otros recursos|Weitere Ressourcen|"
    "Overige bronnen",
}


def seed(store: Store) -> None:
    for number, (name, labels) in _GROUPS.items():
        store.run(Group.insert(id=number, name=name, labels=_labels(labels)))
    store.set_counter(Group._meta.table_name, max(_GROUPS))
    for name, labels in _CATEGORIES.items():
        store.add(Category, name=name, labels=_labels(labels))
    for number, parent, name in (
        (ROOT, None, "root"),
        (SYSTEM, ROOT, "system"),
        (HARVESTING, ROOT, "harvesting"),
    ):
        store.run(Setting.insert(id=number, parent=parent, name=name))
    store.set_counter(Setting._meta.table_name, HARVESTING)
    tree = Tree(store)
    for path, setting in SETTINGS.items():
        tree.set(SYSTEM, path, str(uuid.uuid4()) if path == "site/siteId" else setting.default)


def _labels(row: str) -> str:
    return json.dumps(dict(zip(LANGUAGES, row.split("|"), strict=True)))
