<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <condition name="mandatory">verplicht</condition>
  <element name="current" label="Grondslag van de datum">Of de datum de toestand in het terrein of de publicatie betreft</element>
  <element name="theme" label="Thematische trefwoorden">Termen voor de behandelde onderwerpen</element>
  <element name="place" label="Plaatstrefwoorden">Namen van de bestreken plaatsen</element>
  <element name="temporal" label="Tijdtrefwoorden">Namen van de bestreken perioden</element>
  <element name="stratum" label="Laagtrefwoorden">Namen van de bestreken verticale lagen</element>
  <element name="pubinfo" label="Publicatie">Waar en door wie het is uitgegeven</element>
  <element name="pubplace" label="Plaats van uitgave">De stad waar het is uitgegeven</element>
  <element name="time" label="Tijd">Het tijdstip op de dag</element>
  <element name="mdattim" label="Datums">Meerdere losse datums</element>
  <element name="mettc" label="Tijdconventie">Of tijden lokaal of universeel zijn</element>
  <element name="metainfo" label="Over dit record">Verdere gegevens die bij het record horen</element>
  <element name="metrd" label="Laatst gecontroleerd">Wanneer het record voor het laatst is nagekeken</element>
  <element name="metprof" label="Profiel">De gebruikte variant van de standaard</element>
  <element name="cnttdd" label="Teksttelefoon">Het nummer voor doven</element>
  <element name="complete" label="Volledigheid">Wat is weggelaten, en volgens welke regel</element>
  <element name="horizpa" label="Horizontale nauwkeurigheid">Hoe dicht kaartposities bij de ware liggen</element>
  <element name="vertacc" label="Verticale nauwkeurigheid">Hoe dicht hoogten bij de ware liggen</element>
  <element name="typesrc" label="Drager van de bron">Waarop het bronmateriaal stond</element>
  <element name="srccitea" label="Afkorting van de bron">De korte naam van de bron in de processtappen</element>
  <element name="srccontr" label="Bijdrage van de bron">Wat aan de bron is ontleend</element>
  <element name="indspref" label="Indirecte locatie">Hoe plaatsen zonder coördinaten zijn aangegeven</element>
  <element name="rowcount" label="Rijen">Hoeveel cellen er van boven naar beneden zijn</element>
  <element name="colcount" label="Kolommen">Hoeveel cellen er van links naar rechts zijn</element>
  <element name="vrtcount" label="Lagen">Hoeveel cellen er in de diepte zijn</element>
  <element name="horizsys" label="Horizontaal coördinatenstelsel">Hoe posities op het oppervlak zijn gegeven</element>
  <element name="geograph" label="Geografische coördinaten">Posities als breedte en lengte</element>
  <element name="latres" label="Resolutie in breedte">De kleinste stap in breedtegraad</element>
  <element name="longres" label="Resolutie in lengte">De kleinste stap in lengtegraad</element>
  <element name="planar" label="Vlakke coördinaten">Posities op een platte kaart</element>
  <element name="plance" label="Coderingsmethode">Hoe de waarden zijn genoteerd</element>
  <element name="absres" label="Resolutie in x">De kleinste stap van west naar oost</element>
  <element name="ordres" label="Resolutie in y">De kleinste stap van zuid naar noord</element>
  <element name="distbrep" label="Afstand en richting">Posities gegeven door afstand en richting</element>
  <element name="local" label="Lokaal coördinatenstelsel">Een stelsel dat niet aan de aarde is gekoppeld</element>
  <element name="mapproj" label="Kaartprojectie">Hoe de aarde op het platte vlak wordt afgebeeld</element>
  <element name="mapprojp" label="Projectieparameters">De waarden die deze projectie vastleggen</element>
  <element name="stdparll" label="Standaardparallel">Een breedte waarop de schaal klopt</element>
  <element name="longcm" label="Centrale meridiaan">De lengtegraad in het midden van de projectie</element>
  <element name="latprjo" label="Breedte van de oorsprong">De breedtegraad waarvan de projectie uitgaat</element>
  <element name="feast" label="Oostverschuiving">Wat bij elke x wordt opgeteld</element>
  <element name="fnorth" label="Noordverschuiving">Wat bij elke y wordt opgeteld</element>
  <element name="gridsys" label="Roosterstelsel">Een standaardset geprojecteerde zones, zoals UTM</element>
  <element name="utmzone" label="Zone">Welke zone van het roosterstelsel geldt</element>
  <element name="geodetic" label="Geodetisch model">De aangenomen vorm van de aarde</element>
  <element name="horizdn" label="Horizontaal datum">Het kader dat coördinaten aan de aarde koppelt</element>
  <element name="ellips" label="Ellipsoïde">De figuur die de aarde benadert</element>
  <element name="semiaxis" label="Halve lange as">De straal van de ellipsoïde aan de evenaar</element>
  <element name="denflat" label="Omgekeerde afplatting">Eén gedeeld door de afplatting van de ellipsoïde</element>
  <element name="altsys" label="Hoogtestelsel">Hoe hoogten worden gemeten</element>
  <element name="depthsys" label="Dieptestelsel">Hoe diepten worden gemeten</element>
  <element name="gringlat" label="Breedtegraad">Graden ten noorden van de evenaar</element>
  <element name="gringlon" label="Lengtegraad">Graden ten oosten van Greenwich</element>
  <element name="eainfo" label="Attributen">Wat de tabellen en hun kolommen bevatten</element>
  <element name="overview" label="Overzicht">Een samenvatting van de tabellen en hun kolommen</element>
  <element name="attrdefs" label="Gedefinieerd door">Wie de definitie heeft vastgesteld</element>
  <element name="edom" label="Opgesomde waarden">Waarden uit een vaste lijst, met hun betekenis</element>
  <element name="rdom" label="Bereik">De laagste en hoogste toegestane waarde</element>
  <element name="codesetd" label="Codelijst">Een gepubliceerde lijst waaruit de waarden komen</element>
  <element name="udom" label="Vrije waarden">Waarden die geen lijst of bereik beschrijft</element>
  <element name="attrmfrq" label="Meetfrequentie">Hoe vaak er waarden bijkomen</element>
  <element name="resdesc" label="Kenmerk van de distributeur">Hoe de distributeur de bron noemt</element>
  <element name="distliab" label="Aansprakelijkheid">Waarvoor de distributeur wel en niet instaat</element>
  <element name="custom" label="Bestellingen op maat">Hoe u een aangepaste levering aanvraagt</element>
  <element name="nondig" label="Niet-digitale vorm">Hoe het op papier of film te krijgen is</element>
  <element name="computer" label="Verbinding">Hoe de computer met de gegevens te bereiken is</element>
  <element name="taxonomy" label="Taxonomische dekking">De groepen organismen waarover de gegevens gaan</element>
  <element name="taxoncl" label="Taxon">Eén groep organismen, met haar onderverdeling</element>
  <element name="taxonrn" label="Rang">Het niveau, zoals familie of soort</element>
  <element name="taxonrv" label="Wetenschappelijke naam">De Latijnse naam van de groep</element>
  <element name="common" label="Volksnaam">De alledaagse naam van de groep</element>
  <element name="kingdom" label="Rijk">De ruimste groep, zoals planten</element>
  <element name="phylum" label="Stam">De rang onder het rijk</element>
  <element name="class" label="Klasse">De rang onder de stam</element>
  <element name="order" label="Orde">De rang onder de klasse</element>
  <element name="family" label="Familie">De rang onder de orde</element>
  <element name="genus" label="Geslacht">De rang onder de familie</element>
  <element name="species" label="Soort">De rang onder het geslacht</element>
  <element name="method" label="Methoden">Hoe er in het veld of laboratorium is gewerkt</element>
</labels>
