<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <search>Fiches correspondant à une recherche dans le catalogue</search>
  <latest>Dernières fiches ajoutées ou modifiées</latest>
  <category>Catalogue de métadonnées géographiques</category>
</strings>
