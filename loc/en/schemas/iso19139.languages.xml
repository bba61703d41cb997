<?xml version="1.0" encoding="UTF-8"?>
<!-- The names of the languages are the Unicode CLDR’s. -->
<labels prefix="gmd">
  <codelist name="LanguageCode">
    <entry code="ara" also="ar" label="Arabic">Language of the text: Arabic</entry>
    <entry code="baq" also="eu eus" label="Basque">Language of the text: Basque</entry>
    <entry code="bul" also="bg" label="Bulgarian">Language of the text: Bulgarian</entry>
    <entry code="cat" also="ca" label="Catalan">Language of the text: Catalan</entry>
    <entry code="chi" also="zh zho" label="Chinese">Language of the text: Chinese</entry>
    <entry code="cze" also="cs ces" label="Czech">Language of the text: Czech</entry>
    <entry code="dan" also="da" label="Danish">Language of the text: Danish</entry>
    <entry code="dut" also="nl nld" label="Dutch">Language of the text: Dutch</entry>
    <entry code="eng" also="en" label="English">Language of the text: English</entry>
    <entry code="est" also="et" label="Estonian">Language of the text: Estonian</entry>
    <entry code="fin" also="fi" label="Finnish">Language of the text: Finnish</entry>
    <entry code="fre" also="fr fra" label="French">Language of the text: French</entry>
    <entry code="ger" also="de deu" label="German">Language of the text: German</entry>
    <entry code="gle" also="ga" label="Irish">Language of the text: Irish</entry>
    <entry code="glg" also="gl" label="Galician">Language of the text: Galician</entry>
    <entry code="gre" also="el ell" label="Greek">Language of the text: Greek</entry>
    <entry code="hrv" also="hr" label="Croatian">Language of the text: Croatian</entry>
    <entry code="hun" also="hu" label="Hungarian">Language of the text: Hungarian</entry>
    <entry code="ice" also="is isl" label="Icelandic">Language of the text: Icelandic</entry>
    <entry code="ita" also="it" label="Italian">Language of the text: Italian</entry>
    <entry code="jpn" also="ja" label="Japanese">Language of the text: Japanese</entry>
    <entry code="kor" also="ko" label="Korean">Language of the text: Korean</entry>
    <entry code="lav" also="lv" label="Latvian">Language of the text: Latvian</entry>
    <entry code="lit" also="lt" label="Lithuanian">Language of the text: Lithuanian</entry>
    <entry code="mlt" also="mt" label="Maltese">Language of the text: Maltese</entry>
    <entry code="nor" also="no" label="Norwegian">Language of the text: Norwegian</entry>
    <entry code="pol" also="pl" label="Polish">Language of the text: Polish</entry>
    <entry code="por" also="pt" label="Portuguese">Language of the text: Portuguese</entry>
    <entry code="roh" also="rm" label="Romansh">Language of the text: Romansh</entry>
    <entry code="rum" also="ro ron" label="Romanian">Language of the text: Romanian</entry>
    <entry code="rus" also="ru" label="Russian">Language of the text: Russian</entry>
    <entry code="slo" also="sk slk" label="Slovak">Language of the text: Slovak</entry>
    <entry code="slv" also="sl" label="Slovenian">Language of the text: Slovenian</entry>
    <entry code="spa" also="es" label="Spanish">Language of the text: Spanish</entry>
    <entry code="swe" also="sv" label="Swedish">Language of the text: Swedish</entry>
    <entry code="tur" also="tr" label="Turkish">Language of the text: Turkish</entry>
    <entry code="ukr" also="uk" label="Ukrainian">Language of the text: Ukrainian</entry>
    <entry code="wel" also="cy cym" label="Welsh">Language of the text: Welsh</entry>
  </codelist>
</labels>
