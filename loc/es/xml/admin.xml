<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <menu>
    <home>Resumen</home>
    <harvesting>Recolección</harvesting>
    <repositories>Búsqueda remota</repositories>
    <users>Usuarios</users>
    <groups>Grupos</groups>
    <categories>Categorías</categories>
    <ownership>Propiedad</ownership>
    <settings>Ajustes</settings>
  </menu>
  <about>
    <harvesting>Copie registros de otros catálogos y carpetas, y manténgalos al día.</harvesting>
    <users>Quién puede entrar y qué puede hacer.</users>
    <groups>Equipos que poseen registros y tienen permisos.</groups>
    <categories>Los apartados por los que los visitantes exploran los registros.</categories>
    <ownership>Pase los registros de un usuario a otro, por ejemplo cuando alguien se va.</ownership>
    <settings>Nombre y logotipo del sitio, correo, protocolos y acceso.</settings>
    <repositories>Catálogos Z39.50 y CSW que se consultan en directo, sin copiar sus registros.</repositories>
  </about>
  <first>
    <title>Su catálogo aún está vacío</title>
    <name>Dé al sitio su nombre, su dirección pública y su logotipo.</name>
    <fill>Añada registros: recolecte otro catálogo, importe sus archivos o pruebe los ejemplos.</fill>
    <samples>Cargar los ejemplos</samples>
    <people>Cree una cuenta para cada colega.</people>
    <import>Importar archivos</import>
  </first>
  <admin>
    <records>Registros</records>
    <addUser>Añadir un usuario</addUser>
    <addGroup>Añadir un grupo</addGroup>
    <addCategory>Añadir una categoría</addCategory>
    <name>Nombre</name>
    <nameHelp>El que usan los programas y otros catálogos.</nameHelp>
    <labels>Etiquetas</labels>
    <labelsHelp>Lo que ven los visitantes. Si está vacía, se usa el nombre.</labelsHelp>
    <description>Descripción</description>
    <email>Correo electrónico</email>
    <emailHelp>Recibe los avisos de descarga.</emailHelp>
    <members>Miembros</members>
    <reserved>Integrado</reserved>
    <removeGroup>¿Eliminar el grupo «{0}» y sus permisos? Sus usuarios y registros se conservan.</removeGroup>
    <removeCategory>¿Eliminar la categoría «{0}»? Sus registros se conservan.</removeCategory>
  </admin>
  <transfer>
    <owner>Propietario actual</owner>
    <source>Sus registros en el grupo</source>
    <sourceHelp>Los permisos del grupo también pasan. Lo que ve el público no cambia.</sourceHelp>
    <target>Nuevo grupo y propietario</target>
    <do>Transferir</do>
    <question>¿Quitar estos registros a {0}?</question>
    <noOwners>Nadie posee registros que usted pueda transferir.</noOwners>
    <noTargets>Hace falta un grupo de origen y un editor en uno de sus grupos.</noTargets>
    <public>Cualquier grupo: sus registros públicos</public>
  </transfer>
  <done>
    <transferred>Registros transferidos: {0}.</transferred>
    <samples>Registros de ejemplo añadidos: {0}.</samples>
  </done>
  <repository>
    <add>Añadir un catálogo</add>
    <none>Aún no hay catálogos.</none>
    <url>Dirección</url>
    <urlHelp>z3950://servidor:puerto/base, o la dirección de un CSW.</urlHelp>
    <remove>¿Quitar «{0}» de la lista?</remove>
  </repository>
</strings>
