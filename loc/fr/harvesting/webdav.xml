<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>WebDAV ou dossier local</name>
  <about>Les fichiers XML d’une collection WebDAV ou d’un dossier de ce serveur.</about>
  <option path="site/url">
    <label>Adresse</label>
    <help>L’adresse de la collection, ou file:///chemin/du/dossier.</help>
  </option>
  <option path="options/recurse">
    <label>Inclure les sous-dossiers</label>
    <help>Sinon, seuls les fichiers du dossier sont lus.</help>
  </option>
</strings>
