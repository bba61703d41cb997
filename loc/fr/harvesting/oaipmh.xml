<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Entrepôt OAI-PMH</name>
  <about>L’entrepôt d’une bibliothèque, d’archives ou d’un centre de données ; les passages suivants ne récupèrent que les changements.</about>
  <option path="site/url">
    <label>Adresse</label>
    <help>L’adresse de base de l’entrepôt, sans verbe.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Affiché à côté des fiches de cette source.</help>
  </option>
  <option path="search/prefix">
    <label>Format</label>
    <help>Un préfixe de métadonnées, par exemple oai_dc. Si vide, ISO 19139 lorsqu’il est proposé.</help>
  </option>
  <option path="search/set">
    <label>Ensemble</label>
    <help>Le code d’un ensemble (setSpec). Si vide, tout l’entrepôt.</help>
  </option>
  <option path="search/from">
    <label>Modifié depuis le</label>
    <help>Une date, par exemple 2024-01-31.</help>
  </option>
  <option path="search/until">
    <label>Modifié jusqu’au</label>
    <help>Une date, par exemple 2024-12-31.</help>
  </option>
</strings>
