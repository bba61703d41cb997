<?xml version="1.0" encoding="UTF-8"?>
<!-- The names of the languages are the Unicode CLDR’s. -->
<labels>
  <codelist name="LanguageCode">
    <entry code="ara" label="Árabe">Idioma del texto: Árabe</entry>
    <entry code="baq" label="Euskera">Idioma del texto: Euskera</entry>
    <entry code="bul" label="Búlgaro">Idioma del texto: Búlgaro</entry>
    <entry code="cat" label="Catalán">Idioma del texto: Catalán</entry>
    <entry code="chi" label="Chino">Idioma del texto: Chino</entry>
    <entry code="cze" label="Checo">Idioma del texto: Checo</entry>
    <entry code="dan" label="Danés">Idioma del texto: Danés</entry>
    <entry code="dut" label="Neerlandés">Idioma del texto: Neerlandés</entry>
    <entry code="eng" label="Inglés">Idioma del texto: Inglés</entry>
    <entry code="est" label="Estonio">Idioma del texto: Estonio</entry>
    <entry code="fin" label="Finés">Idioma del texto: Finés</entry>
    <entry code="fre" label="Francés">Idioma del texto: Francés</entry>
    <entry code="ger" label="Alemán">Idioma del texto: Alemán</entry>
    <entry code="gle" label="Irlandés">Idioma del texto: Irlandés</entry>
    <entry code="glg" label="Gallego">Idioma del texto: Gallego</entry>
    <entry code="gre" label="Griego">Idioma del texto: Griego</entry>
    <entry code="hrv" label="Croata">Idioma del texto: Croata</entry>
    <entry code="hun" label="Húngaro">Idioma del texto: Húngaro</entry>
    <entry code="ice" label="Islandés">Idioma del texto: Islandés</entry>
    <entry code="ita" label="Italiano">Idioma del texto: Italiano</entry>
    <entry code="jpn" label="Japonés">Idioma del texto: Japonés</entry>
    <entry code="kor" label="Coreano">Idioma del texto: Coreano</entry>
    <entry code="lav" label="Letón">Idioma del texto: Letón</entry>
    <entry code="lit" label="Lituano">Idioma del texto: Lituano</entry>
    <entry code="mlt" label="Maltés">Idioma del texto: Maltés</entry>
    <entry code="nor" label="Noruego">Idioma del texto: Noruego</entry>
    <entry code="pol" label="Polaco">Idioma del texto: Polaco</entry>
    <entry code="por" label="Portugués">Idioma del texto: Portugués</entry>
    <entry code="roh" label="Romanche">Idioma del texto: Romanche</entry>
    <entry code="rum" label="Rumano">Idioma del texto: Rumano</entry>
    <entry code="rus" label="Ruso">Idioma del texto: Ruso</entry>
    <entry code="slo" label="Eslovaco">Idioma del texto: Eslovaco</entry>
    <entry code="slv" label="Esloveno">Idioma del texto: Esloveno</entry>
    <entry code="spa" label="Español">Idioma del texto: Español</entry>
    <entry code="swe" label="Sueco">Idioma del texto: Sueco</entry>
    <entry code="tur" label="Turco">Idioma del texto: Turco</entry>
    <entry code="ukr" label="Ucraniano">Idioma del texto: Ucraniano</entry>
    <entry code="wel" label="Galés">Idioma del texto: Galés</entry>
  </codelist>
</labels>
