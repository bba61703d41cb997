<?xml version="1.0" encoding="UTF-8"?>
<!-- The names of the languages are the Unicode CLDR’s. -->
<labels>
  <codelist name="LanguageCode">
    <entry code="ara" label="Arabisch">Sprache des Texts: Arabisch</entry>
    <entry code="baq" label="Baskisch">Sprache des Texts: Baskisch</entry>
    <entry code="bul" label="Bulgarisch">Sprache des Texts: Bulgarisch</entry>
    <entry code="cat" label="Katalanisch">Sprache des Texts: Katalanisch</entry>
    <entry code="chi" label="Chinesisch">Sprache des Texts: Chinesisch</entry>
    <entry code="cze" label="Tschechisch">Sprache des Texts: Tschechisch</entry>
    <entry code="dan" label="Dänisch">Sprache des Texts: Dänisch</entry>
    <entry code="dut" label="Niederländisch">Sprache des Texts: Niederländisch</entry>
    <entry code="eng" label="Englisch">Sprache des Texts: Englisch</entry>
    <entry code="est" label="Estnisch">Sprache des Texts: Estnisch</entry>
    <entry code="fin" label="Finnisch">Sprache des Texts: Finnisch</entry>
    <entry code="fre" label="Französisch">Sprache des Texts: Französisch</entry>
    <entry code="ger" label="Deutsch">Sprache des Texts: Deutsch</entry>
    <entry code="gle" label="Irisch">Sprache des Texts: Irisch</entry>
    <entry code="glg" label="Galicisch">Sprache des Texts: Galicisch</entry>
    <entry code="gre" label="Griechisch">Sprache des Texts: Griechisch</entry>
    <entry code="hrv" label="Kroatisch">Sprache des Texts: Kroatisch</entry>
    <entry code="hun" label="Ungarisch">Sprache des Texts: Ungarisch</entry>
    <entry code="ice" label="Isländisch">Sprache des Texts: Isländisch</entry>
    <entry code="ita" label="Italienisch">Sprache des Texts: Italienisch</entry>
    <entry code="jpn" label="Japanisch">Sprache des Texts: Japanisch</entry>
    <entry code="kor" label="Koreanisch">Sprache des Texts: Koreanisch</entry>
    <entry code="lav" label="Lettisch">Sprache des Texts: Lettisch</entry>
    <entry code="lit" label="Litauisch">Sprache des Texts: Litauisch</entry>
    <entry code="mlt" label="Maltesisch">Sprache des Texts: Maltesisch</entry>
    <entry code="nor" label="Norwegisch">Sprache des Texts: Norwegisch</entry>
    <entry code="pol" label="Polnisch">Sprache des Texts: Polnisch</entry>
    <entry code="por" label="Portugiesisch">Sprache des Texts: Portugiesisch</entry>
    <entry code="roh" label="Rätoromanisch">Sprache des Texts: Rätoromanisch</entry>
    <entry code="rum" label="Rumänisch">Sprache des Texts: Rumänisch</entry>
    <entry code="rus" label="Russisch">Sprache des Texts: Russisch</entry>
    <entry code="slo" label="Slowakisch">Sprache des Texts: Slowakisch</entry>
    <entry code="slv" label="Slowenisch">Sprache des Texts: Slowenisch</entry>
    <entry code="spa" label="Spanisch">Sprache des Texts: Spanisch</entry>
    <entry code="swe" label="Schwedisch">Sprache des Texts: Schwedisch</entry>
    <entry code="tur" label="Türkisch">Sprache des Texts: Türkisch</entry>
    <entry code="ukr" label="Ukrainisch">Sprache des Texts: Ukrainisch</entry>
    <entry code="wel" label="Walisisch">Sprache des Texts: Walisisch</entry>
  </codelist>
</labels>
