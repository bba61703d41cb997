<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <record>
    <views>Weergaven van het record</views>
    <overview>Overzicht</overview>
    <full>Volledig record</full>
    <template>Sjabloon</template>
    <harvested>Geharvest</harvested>
    <export>Record downloaden</export>
    <asStored>XML, zoals opgeslagen</asStored>
    <mef>MEF, met bestanden</mef>
    <files>Bestanden</files>
    <privileges>Rechten</privileges>
    <history>Geschiedenis</history>
    <abstract>Beschrijving</abstract>
    <noAbstract>Het record heeft geen beschrijving.</noAbstract>
    <access>Data en links</access>
    <locked>Vereist downloadrecht</locked>
    <allFiles>Alles downloaden als ZIP</allFiles>
    <rights>Licentie en voorwaarden</rights>
    <lineage>Herkomst</lineage>
    <details>Details</details>
    <contacts>Contactpersonen</contacts>
    <related>Verwante records</related>
    <seeAll>Bekijk alle {0}</seeAll>
    <extent>Waar en wanneer</extent>
    <sides>W {0}, Z {1}, O {2}, N {3}</sides>
    <since>Vanaf {0}</since>
    <until>Tot {0}</until>
    <preview>Voorbeeld</preview>
    <about>Over dit record</about>
    <rate>Dit record beoordelen</rate>
    <give>Geef {0} van 5</give>
    <comment>Reageren op dit record</comment>
    <more>Nog {0} tonen</more>
  </record>
  <facts>
    <box>Begrenzing</box>
    <period>Periode</period>
    <created>Gemaakt</created>
    <published>Gepubliceerd</published>
    <revised>Herzien</revised>
    <alternate>Andere titel</alternate>
    <topic>Onderwerp</topic>
    <category>Categorie</category>
    <format>Formaat</format>
    <language>Taal</language>
    <crs>Referentiesysteem</crs>
    <scale>Schaal</scale>
    <service>Soort dienst</service>
    <resourceId>Identificatie van de data</resourceId>
    <uuid>Identificatie</uuid>
    <standard>Standaard</standard>
    <source>Bron</source>
    <updated>Bijgewerkt</updated>
    <popularity>Bekeken</popularity>
  </facts>
  <kin>
    <parent>Onderdeel van</parent>
    <parentUuid>Onderdelen</parentUuid>
    <served>Ontsloten data</served>
    <operatesOn>Diensten die het aanbieden</operatesOn>
    <linked>Zie ook</linked>
  </kin>
  <science>
    <places>Plaatsen</places>
    <taxa>Taxa</taxa>
    <methods>Methoden</methods>
    <sampling>Bemonstering</sampling>
    <quality>Kwaliteitscontrole</quality>
    <project>Project</project>
    <tables>Datatabellen</tables>
    <name>Naam</name>
    <meaning>Betekenis</meaning>
    <unit>Eenheid of type</unit>
    <row>{0} rij</row>
    <rows>{0} rijen</rows>
    <column>{0} kolom</column>
    <columns>{0} kolommen</columns>
  </science>
  <done>
    <rated>Bedankt voor uw beoordeling.</rated>
  </done>
</strings>
