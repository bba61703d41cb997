<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <search>Registros que coinciden con una búsqueda en el catálogo</search>
  <latest>Últimos registros añadidos o modificados</latest>
  <category>Catálogo de metadatos geográficos</category>
</strings>
