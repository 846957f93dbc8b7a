<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout belongs to google-java-format, so no rule here looks at white space or line length. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength">
    <property name="max" value="499"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <!-- Examples import the API the way a modeller does. -->
    <module name="SuppressionXpathSingleFilter">
      <property name="checks" value="AvoidStarImport"/>
      <property name="files" value="[\\/]examples[\\/]"/>
      <property name="message" value="dev\.sojourn\.\*"/>
    </module>
    <module name="RedundantImport"/>
    <module name="UnusedImports"/>
    <module name="NeedBraces"/>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="StringLiteralEquality"/>
    <module name="ModifierOrder"/>
    <module name="ArrayTypeStyle"/>
    <module name="UpperEll"/>
    <module name="OuterTypeFilename"/>
    <module name="PackageName"/>
    <module name="TypeName"/>
  </module>
</module>
