<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Z39.50</name>
  <about>A library or geospatial catalogue that is searched by Z39.50.</about>
  <option path="site/url">
    <label>Address</label>
    <help>The server and its database, as z3950://host:port/database.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Shown beside this source’s records.</help>
  </option>
  <option path="options/pageSize">
    <label>Page size</label>
    <help>How many records to ask for at a time.</help>
  </option>
  <option path="options/recordSyntax">
    <label>Record syntax</label>
    <help>xml, usmarc or sutrs. With auto, the first of these that the server gives.</help>
  </option>
  <option path="search/freeText">
    <label>Words</label>
    <help>Each must occur somewhere in the record.</help>
  </option>
  <option path="search/title">
    <label>Title</label>
    <help>Each word must occur in the title.</help>
  </option>
  <option path="search/abstract">
    <label>Abstract</label>
    <help>Each word must occur in the abstract.</help>
  </option>
  <option path="search/keywords">
    <label>Keywords</label>
    <help>Each word must occur in a subject.</help>
  </option>
  <option path="search/query">
    <label>Query</label>
    <help>In the Prefix Query Format, such as @attr 1=4 soil.</help>
  </option>
</strings>
