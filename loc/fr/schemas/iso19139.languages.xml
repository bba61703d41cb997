<?xml version="1.0" encoding="UTF-8"?>
<!-- The names of the languages are the Unicode CLDR’s. -->
<labels>
  <codelist name="LanguageCode">
    <entry code="ara" label="Arabe">Langue du texte : Arabe</entry>
    <entry code="baq" label="Basque">Langue du texte : Basque</entry>
    <entry code="bul" label="Bulgare">Langue du texte : Bulgare</entry>
    <entry code="cat" label="Catalan">Langue du texte : Catalan</entry>
    <entry code="chi" label="Chinois">Langue du texte : Chinois</entry>
    <entry code="cze" label="Tchèque">Langue du texte : Tchèque</entry>
    <entry code="dan" label="Danois">Langue du texte : Danois</entry>
    <entry code="dut" label="Néerlandais">Langue du texte : Néerlandais</entry>
    <entry code="eng" label="Anglais">Langue du texte : Anglais</entry>
    <entry code="est" label="Estonien">Langue du texte : Estonien</entry>
    <entry code="fin" label="Finnois">Langue du texte : Finnois</entry>
    <entry code="fre" label="Français">Langue du texte : Français</entry>
    <entry code="ger" label="Allemand">Langue du texte : Allemand</entry>
    <entry code="gle" label="Irlandais">Langue du texte : Irlandais</entry>
    <entry code="glg" label="Galicien">Langue du texte : Galicien</entry>
    <entry code="gre" label="Grec">Langue du texte : Grec</entry>
    <entry code="hrv" label="Croate">Langue du texte : Croate</entry>
    <entry code="hun" label="Hongrois">Langue du texte : Hongrois</entry>
    <entry code="ice" label="Islandais">Langue du texte : Islandais</entry>
    <entry code="ita" label="Italien">Langue du texte : Italien</entry>
    <entry code="jpn" label="Japonais">Langue du texte : Japonais</entry>
    <entry code="kor" label="Coréen">Langue du texte : Coréen</entry>
    <entry code="lav" label="Letton">Langue du texte : Letton</entry>
    <entry code="lit" label="Lituanien">Langue du texte : Lituanien</entry>
    <entry code="mlt" label="Maltais">Langue du texte : Maltais</entry>
    <entry code="nor" label="Norvégien">Langue du texte : Norvégien</entry>
    <entry code="pol" label="Polonais">Langue du texte : Polonais</entry>
    <entry code="por" label="Portugais">Langue du texte : Portugais</entry>
    <entry code="roh" label="Romanche">Langue du texte : Romanche</entry>
    <entry code="rum" label="Roumain">Langue du texte : Roumain</entry>
    <entry code="rus" label="Russe">Langue du texte : Russe</entry>
    <entry code="slo" label="Slovaque">Langue du texte : Slovaque</entry>
    <entry code="slv" label="Slovène">Langue du texte : Slovène</entry>
    <entry code="spa" label="Espagnol">Langue du texte : Espagnol</entry>
    <entry code="swe" label="Suédois">Langue du texte : Suédois</entry>
    <entry code="tur" label="Turc">Langue du texte : Turc</entry>
    <entry code="ukr" label="Ukrainien">Langue du texte : Ukrainien</entry>
    <entry code="wel" label="Gallois">Langue du texte : Gallois</entry>
  </codelist>
</labels>
