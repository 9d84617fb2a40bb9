<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="blockline-${project.version}">

  <feature name="blockline-core" version="${project.version}" install="manual"
           description="The pipeline service and the method's stages, with no third-party library">
    <feature>scr</feature>
    <bundle>mvn:org.blockline/org.blockline.model/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.result/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.loader.api/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.transform.api/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.objective.api/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.optimizer.api/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.filter.api/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.blocks.api/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.extractor.api/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.criterion.api/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.refiner.api/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.partitioner.api/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.analysis.api/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.exporter.api/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.generator.api/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.pipeline.api/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.cluster/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.track/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.method/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.loader.support/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.loader.text/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.transform.neighbours/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.transform.weights/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.objective.wq/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.objective.gaps/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.optimizer.gsa/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.optimizer.multilevel/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.optimizer.annealing/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.optimizer.spectral/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.filter.airtightness/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.blocks.profile/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.blocks.segments/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.extractor.fuzzy/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.criterion.standard/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.refiner.standard/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.refiner.gaps/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.refiner.steering/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.analysis.standard/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.analysis.portrait/${project.version}</bundle>
    <!-- After the providers, so that the first job finds them all. -->
    <bundle start-level="81">mvn:org.blockline/org.blockline.pipeline.engine/${project.version}</bundle>
  </feature>

  <feature name="blockline-cli" version="${project.version}" install="manual"
           description="The commands in Karaf's shell, with tables, JSON and the generators">
    <feature version="${project.version}">blockline-core</feature>
    <feature>shell</feature>
    <bundle dependency="true">mvn:com.google.code.gson/gson/2.15.0</bundle>
    <bundle dependency="true">mvn:de.siegmar/fastcsv/4.1.0</bundle>
    <bundle dependency="true">mvn:info.picocli/picocli/4.7.7</bundle>
    <bundle>mvn:org.blockline/org.blockline.loader.table/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.exporter.data/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.generator.benchmarks/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.cli.api/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.cli.commands/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.shell.commands/${project.version}</bundle>
  </feature>

  <feature name="blockline" version="${project.version}" install="manual" description="All of Blockline">
    <feature version="${project.version}">blockline-cli</feature>
    <bundle>mvn:org.blockline/org.blockline.loader.json/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.loader.xml/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.loader.xlsx/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.exporter.xlsx/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.exporter.picture/${project.version}</bundle>
    <bundle>mvn:org.blockline/org.blockline.partitioner.leiden/${project.version}</bundle>
  </feature>
</features>
