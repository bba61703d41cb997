<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <sender>
    <name>Votre nom</name>
    <email>Votre adresse électronique</email>
    <org>Organisme</org>
  </sender>
  <feedback>
    <intro>Posez une question, ou signalez-nous une erreur ou un manque.</intro>
    <record>À propos de la fiche :</record>
    <comments>Message</comments>
    <send>Envoyer</send>
    <closed>Ce site n’est pas configuré pour recevoir des messages.</closed>
  </feedback>
  <download>
    <purpose>Usage prévu des données</purpose>
    <told>Ces informations peuvent être transmises aux responsables des données.</told>
    <accept>Accepter et télécharger</accept>
    <back>Retour à la fiche</back>
  </download>
  <done>
    <sent>Merci. Votre message a été envoyé.</sent>
  </done>
</strings>
