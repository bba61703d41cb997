<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Dossier web</name>
  <about>Les fichiers XML d’un dossier listé par un serveur web, comme Apache, nginx ou IIS.</about>
  <option path="site/url">
    <label>Adresse</label>
    <help>La page qui liste les fichiers du dossier.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Affiché à côté des fiches de cette source.</help>
  </option>
  <option path="options/recurse">
    <label>Inclure les sous-dossiers</label>
    <help>Les liens qui sortent du dossier ne sont jamais suivis.</help>
  </option>
</strings>
