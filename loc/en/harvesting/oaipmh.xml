<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>OAI-PMH repository</name>
  <about>A library’s, archive’s or data centre’s repository; later runs fetch only what has changed.</about>
  <option path="site/url">
    <label>Address</label>
    <help>The repository’s base address, without a verb.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Shown beside this source’s records.</help>
  </option>
  <option path="search/prefix">
    <label>Format</label>
    <help>A metadata prefix, such as oai_dc. If empty, ISO 19139 where it is offered.</help>
  </option>
  <option path="search/set">
    <label>Set</label>
    <help>A set’s code (setSpec). If empty, the whole repository.</help>
  </option>
  <option path="search/from">
    <label>Changed since</label>
    <help>A date, such as 2024-01-31.</help>
  </option>
  <option path="search/until">
    <label>Changed until</label>
    <help>A date, such as 2024-12-31.</help>
  </option>
</strings>
