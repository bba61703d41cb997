<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <languageName>Nederlands</languageName>
  <nav>
    <skip>Naar de inhoud</skip>
    <main>Hoofdmenu</main>
    <search>Zoeken</search>
    <editor>Mijn records</editor>
    <harvestlist>Mijn site</harvestlist>
    <admin>Beheer</admin>
    <account>Mijn account</account>
    <language>Taal</language>
    <logIn>Inloggen</logIn>
    <logOut>Uitloggen</logOut>
    <home>Startpagina</home>
    <footer>Over deze site</footer>
    <feedback>Contact</feedback>
    <feed>Nieuwste records (RSS)</feed>
    <csw>CSW-dienst</csw>
    <product>Draait op Jeeves Catalog</product>
  </nav>
  <paging>
    <name>Pagina’s</name>
    <previous>Vorige</previous>
    <next>Volgende</next>
    <page>Pagina {0}</page>
  </paging>
  <form>
    <save>Opslaan</save>
    <cancel>Annuleren</cancel>
    <remove>Verwijderen</remove>
    <edit>Bewerken</edit>
    <add>Toevoegen</add>
    <close>Sluiten</close>
    <yes>Ja</yes>
    <no>Nee</no>
    <required>verplicht</required>
    <empty>Vul dit veld in.</empty>
    <invalid>Deze waarde is niet bruikbaar.</invalid>
    <reason>De waarde {1}</reason>
    <reasonWithValue>De waarde ‘{0}’ {1}</reasonWithValue>
  </form>
  <login>
    <username>Gebruikersnaam</username>
    <password>Wachtwoord</password>
    <about>Log in om afgeschermde records te zien of om de catalogus te bewerken en te beheren.</about>
    <institution>Inloggen via uw instelling</institution>
  </login>
  <done>
    <saved>Uw wijzigingen zijn opgeslagen.</saved>
    <removed>Het is verwijderd.</removed>
  </done>
  <errors>
    <other>Dat is niet gelukt.</other>
    <missing-parameter>Er ontbreekt een verplicht gegeven.</missing-parameter>
    <bad-parameter>Een van de waarden is niet bruikbaar.</bad-parameter>
    <bad-format>De invoer is niet leesbaar.</bad-format>
    <file-upload-too-big>De upload is te groot.</file-upload-too-big>
    <user-login>De gebruikersnaam of het wachtwoord is onjuist.</user-login>
    <throttled>Er waren te veel mislukte pogingen. Probeer het later opnieuw.</throttled>
    <concurrent-update>Iemand anders heeft het record gewijzigd.</concurrent-update>
    <xsd-validation-error>Het record is niet geldig.</xsd-validation-error>
    <metadata-not-found>Dit record bestaat niet.</metadata-not-found>
    <object-not-found>Dit onderdeel bestaat niet.</object-not-found>
    <resource-not-found>Dit bestand bestaat niet.</resource-not-found>
    <user-not-found>Deze gebruiker bestaat niet.</user-not-found>
    <service-not-found>Deze pagina bestaat niet.</service-not-found>
    <service-not-allowed>Voor deze pagina is een bevoegd account nodig.</service-not-allowed>
    <operation-not-allowed>U hebt hiervoor geen toestemming.</operation-not-allowed>
    <bad-server-response>De andere server gaf geen bruikbaar antwoord.</bad-server-response>
    <service-unavailable>De catalogus is niet beschikbaar. Probeer het zo opnieuw.</service-unavailable>
  </errors>
</strings>
