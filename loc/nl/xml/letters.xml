<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <sender>
    <name>Uw naam</name>
    <email>Uw e-mailadres</email>
    <org>Organisatie</org>
  </sender>
  <feedback>
    <intro>Stel een vraag, of meld ons wat er fout is of ontbreekt.</intro>
    <record>Over het record:</record>
    <comments>Bericht</comments>
    <send>Versturen</send>
    <closed>Deze site is niet ingesteld om berichten te ontvangen.</closed>
  </feedback>
  <download>
    <purpose>Waarvoor u de data gebruikt</purpose>
    <told>Deze gegevens kunnen naar de beheerders van de data worden gestuurd.</told>
    <accept>Aanvaarden en downloaden</accept>
    <back>Terug naar het record</back>
  </download>
  <done>
    <sent>Bedankt. Uw bericht is verstuurd.</sent>
  </done>
</strings>
