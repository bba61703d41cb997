<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <profile>
    <Guest>Gast</Guest>
    <RegisteredUser>Geregistreerde gebruiker</RegisteredUser>
    <Editor>Redacteur</Editor>
    <Reviewer>Beoordelaar</Reviewer>
    <UserAdmin>Gebruikersbeheerder</UserAdmin>
    <Administrator>Beheerder</Administrator>
  </profile>
  <detail>
    <name>Voornaam</name>
    <surname>Achternaam</surname>
    <email>E-mail</email>
    <organisation>Organisatie</organisation>
    <kind>Soort organisatie</kind>
    <address>Adres</address>
    <zip>Postcode</zip>
    <city>Plaats</city>
    <state>Regio</state>
    <country>Land</country>
  </detail>
  <user>
    <find>Gebruiker zoeken</find>
    <none>Geen gebruiker gevonden.</none>
    <access>Toegang</access>
    <profile>Profiel</profile>
    <profileHelp>Redacteuren schrijven records, beoordelaars publiceren ze, gebruikersbeheerders beheren de leden van hun groepen.</profileHelp>
    <details>Gegevens</details>
    <oldPassword>Huidig wachtwoord</oldPassword>
    <newPassword>Nieuw wachtwoord</newPassword>
    <passwordAgain>Herhaling</passwordAgain>
    <keepPassword>Laat beide leeg om het wachtwoord te houden.</keepPassword>
    <changePassword>Wachtwoord wijzigen</changePassword>
    <external>Dit account logt in via {0} en heeft hier geen wachtwoord.</external>
    <remove>Gebruiker ‘{0}’ verwijderen? De records gaan naar een beheerder.</remove>
  </user>
  <token>
    <title>API-tokens</title>
    <about>Met een token handelt een script namens u, zonder uw wachtwoord.</about>
    <purpose>Doel</purpose>
    <days>Dagen geldig</days>
    <daysHelp>Leeg: onbeperkt.</daysHelp>
    <create>Token maken</create>
    <copy>Kopieer uw token nu. Het wordt niet meer getoond.</copy>
    <made>Gemaakt op {0}</made>
    <expires>verloopt op {0}</expires>
    <used>laatst gebruikt op {0}</used>
    <revoke>Intrekken</revoke>
    <revokeQuestion>‘{0}’ intrekken? Scripts die het gebruiken werken dan niet meer.</revokeQuestion>
  </token>
  <done>
    <password>Uw wachtwoord is gewijzigd.</password>
    <revoked>Het token is ingetrokken.</revoked>
    <userRemoved>De gebruiker is verwijderd. Overgedragen records: {0}.</userRemoved>
  </done>
</strings>
