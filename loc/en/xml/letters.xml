<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <sender>
    <name>Your name</name>
    <email>Your e-mail address</email>
    <org>Organisation</org>
  </sender>
  <feedback>
    <intro>Ask a question, or tell us of something that is wrong or missing.</intro>
    <record>About the record:</record>
    <comments>Message</comments>
    <send>Send</send>
    <closed>This site has not been set up to receive messages.</closed>
  </feedback>
  <download>
    <purpose>What you will use the data for</purpose>
    <told>Those who look after the data may be sent these details.</told>
    <accept>Accept and download</accept>
    <back>Back to the record</back>
  </download>
  <done>
    <sent>Thank you. Your message was sent.</sent>
  </done>
</strings>
