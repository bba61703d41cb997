<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <remote>
    <title>Otros catálogos</title>
    <offer>Buscar esto en otros catálogos</offer>
    <here>Buscar en este catálogo</here>
    <choose>Catálogos en los que buscar</choose>
    <timeout>{0} no respondió a tiempo.</timeout>
    <failed>No se pudo buscar en {0}.</failed>
  </remote>
</strings>
