<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <heading>Conditions of use</heading>
  <catalogue>Catalogue</catalogue>
  <identifier>Identifier</identifier>
  <files>Files</files>
  <conditions>Conditions</conditions>
  <noConditions>The record states no conditions. Ask its contacts before you pass the data on.</noConditions>
  <contacts>Contacts</contacts>
  <acceptance>By downloading the files, you accept these conditions.</acceptance>
</strings>
