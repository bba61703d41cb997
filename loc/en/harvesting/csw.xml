<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>CSW catalogue</name>
  <about>Any catalogue that speaks OGC CSW 2.0, such as pycsw or GeoNetwork.</about>
  <option path="site/capabUrl">
    <label>Capabilities address</label>
    <help>The address of the service, with or without the GetCapabilities request.</help>
  </option>
  <option path="site/icon">
    <label>Icon</label>
    <help>Shown beside this source’s records.</help>
  </option>
  <option path="options/pageSize">
    <label>Page size</label>
    <help>How many records to ask for at once. Lower it for a slow server.</help>
  </option>
  <option path="options/outputSchema">
    <label>Output schema</label>
    <help>Leave it empty to take the richest that the server offers.</help>
  </option>
  <option path="search/freeText">
    <label>Free text</label>
    <help>Only records that hold this text anywhere. % stands for any text.</help>
  </option>
  <option path="search/title">
    <label>Title</label>
    <help>Only records whose title holds this text.</help>
  </option>
  <option path="search/abstract">
    <label>Abstract</label>
    <help>Only records whose abstract holds this text.</help>
  </option>
  <option path="search/subject">
    <label>Subject</label>
    <help>Only records with this keyword.</help>
  </option>
</strings>
