<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.pages.admin">
    <service name="admin.home">
      <class name=".home.Home"/>
      <output sheet="pages/admin/home.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/harvesting.xml"/>
      </output>
    </service>
    <service name="admin.samples" writes="true">
      <class name=".home.LoadSamples"/>
      <output redirect="admin.home?done=samples&amp;n={n}"/>
    </service>
    <service name="admin.repositories">
      <class name="services.remote.repositories.List"/>
      <output sheet="pages/admin/repositories.xsl">
        <xml name="strings" file="xml/admin.xml"/>
      </output>
    </service>
    <service name="admin.repository">
      <class name=".repositories.Edit"/>
      <output sheet="pages/admin/repository.xsl">
        <xml name="strings" file="xml/admin.xml"/>
      </output>
    </service>
    <service name="admin.repository.save" writes="true">
      <class name=".repositories.Save"/>
      <output test="error" sheet="pages/admin/repository.xsl">
        <xml name="strings" file="xml/admin.xml"/>
      </output>
      <output redirect="admin.repositories?done=saved"/>
    </service>
    <service name="admin.repository.remove" writes="true">
      <class name="services.remote.repositories.Remove"/>
      <output redirect="admin.repositories?done=removed"/>
    </service>
    <service name="admin.users">
      <class name=".users.List"/>
      <output sheet="pages/admin/users.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/users.xml"/>
      </output>
    </service>
    <service name="admin.user">
      <class name=".users.Edit"/>
      <output sheet="pages/admin/user.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/users.xml"/>
      </output>
    </service>
    <service name="admin.user.save" writes="true">
      <class name=".users.Save"/>
      <output test="error" sheet="pages/admin/user.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/users.xml"/>
      </output>
      <output redirect="admin.users?done=saved"/>
    </service>
    <service name="admin.user.remove" writes="true">
      <class name=".users.Remove"/>
      <output test="error" sheet="pages/admin/user.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/users.xml"/>
      </output>
      <output redirect="admin.users?done=userRemoved&amp;n={records}"/>
    </service>
    <service name="admin.groups">
      <class name=".groups.List"/>
      <output sheet="pages/admin/groups.xsl">
        <xml name="strings" file="xml/admin.xml"/>
      </output>
    </service>
    <service name="admin.group">
      <class name=".groups.Edit"/>
      <output sheet="pages/admin/group.xsl">
        <xml name="strings" file="xml/admin.xml"/>
      </output>
    </service>
    <service name="admin.group.save" writes="true">
      <class name=".groups.Save"/>
      <output test="error" sheet="pages/admin/group.xsl">
        <xml name="strings" file="xml/admin.xml"/>
      </output>
      <output redirect="admin.groups?done=saved"/>
    </service>
    <service name="admin.group.remove" writes="true">
      <class name="services.groups.Remove"/>
      <output redirect="admin.groups?done=removed"/>
    </service>
    <service name="admin.categories">
      <class name="services.categories.List"/>
      <output sheet="pages/admin/categories.xsl">
        <xml name="strings" file="xml/admin.xml"/>
      </output>
    </service>
    <service name="admin.category">
      <class name="services.categories.Get"/>
      <output sheet="pages/admin/category.xsl">
        <xml name="strings" file="xml/admin.xml"/>
      </output>
    </service>
    <service name="admin.category.save" writes="true">
      <class name=".categories.Save"/>
      <output test="error" sheet="pages/admin/category.xsl">
        <xml name="strings" file="xml/admin.xml"/>
      </output>
      <output redirect="admin.categories?done=saved"/>
    </service>
    <service name="admin.category.remove" writes="true">
      <class name="services.categories.Remove"/>
      <output redirect="admin.categories?done=removed"/>
    </service>
    <service name="admin.ownership">
      <class name=".ownership.Choose"/>
      <output sheet="pages/admin/ownership.xsl">
        <xml name="strings" file="xml/admin.xml"/>
      </output>
    </service>
    <service name="admin.ownership.transfer" writes="true">
      <class name=".ownership.Transfer"/>
      <output test="error" sheet="pages/admin/ownership.xsl">
        <xml name="strings" file="xml/admin.xml"/>
      </output>
      <output redirect="admin.ownership?done=transferred&amp;n={n}"/>
    </service>
    <service name="admin.settings">
      <class name=".settings.Edit"/>
      <output sheet="pages/admin/settings.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/users.xml"/>
        <xml name="strings" file="xml/settings.xml"/>
      </output>
    </service>
    <service name="admin.settings.save" writes="true">
      <class name=".settings.Save"/>
      <output test="error" sheet="pages/admin/settings.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/users.xml"/>
        <xml name="strings" file="xml/settings.xml"/>
      </output>
      <output redirect="admin.settings?group={@group}&amp;done=saved"/>
    </service>
    <service name="admin.logo">
      <class name=".settings.Logo"/>
      <output sheet="pages/admin/logo.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/users.xml"/>
        <xml name="strings" file="xml/settings.xml"/>
      </output>
    </service>
    <service name="admin.logo.save" writes="true">
      <class name=".settings.SaveLogo"/>
      <output test="error" sheet="pages/admin/logo.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/users.xml"/>
        <xml name="strings" file="xml/settings.xml"/>
      </output>
      <output redirect="admin.logo?done=saved"/>
    </service>
    <service name="user.account">
      <class name=".account.Show"/>
      <output sheet="pages/admin/account.xsl">
        <xml name="strings" file="xml/users.xml"/>
      </output>
    </service>
    <service name="user.account.save" writes="true">
      <class name=".account.SaveDetails"/>
      <output test="error" sheet="pages/admin/account.xsl">
        <xml name="strings" file="xml/users.xml"/>
      </output>
      <output redirect="user.account?done=saved"/>
    </service>
    <service name="user.account.password" writes="true">
      <class name=".account.SavePassword"/>
      <output test="error" sheet="pages/admin/account.xsl">
        <xml name="strings" file="xml/users.xml"/>
      </output>
      <output redirect="user.account?done=password"/>
    </service>
    <service name="user.account.token" writes="true">
      <class name=".account.CreateToken"/>
      <output sheet="pages/admin/account.xsl">
        <xml name="strings" file="xml/users.xml"/>
      </output>
    </service>
    <service name="user.account.revoke" writes="true">
      <class name="services.tokens.Remove"/>
      <output redirect="user.account?done=revoked"/>
    </service>
  </services>

  <profile name="UserAdmin">
    <allow service="admin.home"/>
    <allow service="admin.users"/>
    <allow service="admin.user"/>
    <allow service="admin.user.save"/>
    <allow service="admin.user.remove"/>
    <allow service="admin.ownership"/>
    <allow service="admin.ownership.transfer"/>
  </profile>
  <profile name="Administrator">
    <allow service="admin.samples"/>
    <allow service="admin.repositories"/>
    <allow service="admin.repository"/>
    <allow service="admin.repository.save"/>
    <allow service="admin.repository.remove"/>
    <allow service="admin.groups"/>
    <allow service="admin.group"/>
    <allow service="admin.group.save"/>
    <allow service="admin.group.remove"/>
    <allow service="admin.categories"/>
    <allow service="admin.category"/>
    <allow service="admin.category.save"/>
    <allow service="admin.category.remove"/>
    <allow service="admin.settings"/>
    <allow service="admin.settings.save"/>
    <allow service="admin.logo"/>
    <allow service="admin.logo.save"/>
  </profile>
  <profile name="RegisteredUser">
    <allow service="user.account"/>
    <allow service="user.account.save"/>
    <allow service="user.account.password"/>
    <allow service="user.account.token"/>
    <allow service="user.account.revoke"/>
  </profile>
</geonet>
