<?xml version="1.0" encoding="UTF-8"?>
<!-- The names of the languages are the Unicode CLDR’s. -->
<labels>
  <codelist name="LanguageCode">
    <entry code="ara" label="Arabisch">Taal van de tekst: Arabisch</entry>
    <entry code="baq" label="Baskisch">Taal van de tekst: Baskisch</entry>
    <entry code="bul" label="Bulgaars">Taal van de tekst: Bulgaars</entry>
    <entry code="cat" label="Catalaans">Taal van de tekst: Catalaans</entry>
    <entry code="chi" label="Chinees">Taal van de tekst: Chinees</entry>
    <entry code="cze" label="Tsjechisch">Taal van de tekst: Tsjechisch</entry>
    <entry code="dan" label="Deens">Taal van de tekst: Deens</entry>
    <entry code="dut" label="Nederlands">Taal van de tekst: Nederlands</entry>
    <entry code="eng" label="Engels">Taal van de tekst: Engels</entry>
    <entry code="est" label="Estisch">Taal van de tekst: Estisch</entry>
    <entry code="fin" label="Fins">Taal van de tekst: Fins</entry>
    <entry code="fre" label="Frans">Taal van de tekst: Frans</entry>
    <entry code="ger" label="Duits">Taal van de tekst: Duits</entry>
    <entry code="gle" label="Iers">Taal van de tekst: Iers</entry>
    <entry code="glg" label="Galicisch">Taal van de tekst: Galicisch</entry>
    <entry code="gre" label="Grieks">Taal van de tekst: Grieks</entry>
    <entry code="hrv" label="Kroatisch">Taal van de tekst: Kroatisch</entry>
    <entry code="hun" label="Hongaars">Taal van de tekst: Hongaars</entry>
    <entry code="ice" label="IJslands">Taal van de tekst: IJslands</entry>
    <entry code="ita" label="Italiaans">Taal van de tekst: Italiaans</entry>
    <entry code="jpn" label="Japans">Taal van de tekst: Japans</entry>
    <entry code="kor" label="Koreaans">Taal van de tekst: Koreaans</entry>
    <entry code="lav" label="Lets">Taal van de tekst: Lets</entry>
    <entry code="lit" label="Litouws">Taal van de tekst: Litouws</entry>
    <entry code="mlt" label="Maltees">Taal van de tekst: Maltees</entry>
    <entry code="nor" label="Noors">Taal van de tekst: Noors</entry>
    <entry code="pol" label="Pools">Taal van de tekst: Pools</entry>
    <entry code="por" label="Portugees">Taal van de tekst: Portugees</entry>
    <entry code="roh" label="Reto-Romaans">Taal van de tekst: Reto-Romaans</entry>
    <entry code="rum" label="Roemeens">Taal van de tekst: Roemeens</entry>
    <entry code="rus" label="Russisch">Taal van de tekst: Russisch</entry>
    <entry code="slo" label="Slowaaks">Taal van de tekst: Slowaaks</entry>
    <entry code="slv" label="Sloveens">Taal van de tekst: Sloveens</entry>
    <entry code="spa" label="Spaans">Taal van de tekst: Spaans</entry>
    <entry code="swe" label="Zweeds">Taal van de tekst: Zweeds</entry>
    <entry code="tur" label="Turks">Taal van de tekst: Turks</entry>
    <entry code="ukr" label="Oekraïens">Taal van de tekst: Oekraïens</entry>
    <entry code="wel" label="Welsh">Taal van de tekst: Welsh</entry>
  </codelist>
</labels>
