<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <remote>
    <title>Autres catalogues</title>
    <offer>Lancer cette recherche dans d’autres catalogues</offer>
    <here>Chercher dans ce catalogue</here>
    <choose>Catalogues à interroger</choose>
    <timeout>{0} n’a pas répondu à temps.</timeout>
    <failed>{0} n’a pas pu être interrogé.</failed>
  </remote>
</strings>
