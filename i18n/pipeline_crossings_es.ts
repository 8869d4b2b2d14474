<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <extra-origin>Machine-translated from English; not reviewed by a person.</extra-origin>
  <context>
    <name>PipelineCrossings</name>
    <message>
      <location filename="../core/checks/engine.py" />
      <source>is less than the cover</source>
      <translation>es menor que el recubrimiento</translation>
    </message>
    <message>
      <location filename="../core/checks/engine.py" />
      <source>give what is missing</source>
      <translation>indique lo que falta</translation>
    </message>
    <message>
      <location filename="../core/checks/method.py" />
      <source>the diameter is the inside one</source>
      <translation>el diámetro es el interior</translation>
    </message>
    <message>
      <location filename="../core/checks/notes.py" />
      <source>Table</source>
      <translation>Tabla</translation>
    </message>
    <message>
      <location filename="../core/checks/notes.py" />
      <source>Appendix</source>
      <translation>Apéndice</translation>
    </message>
    <message>
      <location filename="../core/checks/notes.py" />
      <source>Eq.</source>
      <translation>Ec.</translation>
    </message>
    <message>
      <location filename="../core/checks/reasons.py" />
      <source>The road or track is on a bridge.</source>
      <translation>La carretera o vía está sobre un puente.</translation>
    </message>
    <message>
      <location filename="../core/checks/reasons.py" />
      <source>The pipe is above ground.</source>
      <translation>La tubería no está enterrada.</translation>
    </message>
    <message>
      <location filename="../core/checks/reasons.py" />
      <source>There is no method here for {material} pipe.</source>
      <translation>Aquí no hay un método para tubería de material {material}.</translation>
    </message>
    <message>
      <location filename="../core/checks/reasons.py" />
      <source>The line carries no traffic ({kind}).</source>
      <translation>La línea no tiene tráfico ({kind}).</translation>
    </message>
    <message>
      <location filename="../core/checks/reasons.py" />
      <source>The pipe ends on or touches the line, and does not cross it.</source>
      <translation>La tubería termina en la línea o la toca, y no la cruza.</translation>
    </message>
    <message>
      <location filename="../core/checks/reasons.py" />
      <source>The pipe runs along the line; the methods are for a pipe that crosses.</source>
      <translation>La tubería va a lo largo de la línea; los métodos son para una tubería que cruza.</translation>
    </message>
    <message>
      <location filename="../core/checks/reasons.py" />
      <source>The road or track is in a tunnel.</source>
      <translation>La carretera o vía está en un túnel.</translation>
    </message>
    <message>
      <location filename="../core/checks/reasons.py" />
      <source>Missing: {names}.</source>
      <translation>Falta: {names}.</translation>
    </message>
    <message>
      <location filename="../core/checks/reasons.py" />
      <source>It depends on what is not given: {names}.</source>
      <translation>Depende de lo que no se ha indicado: {names}.</translation>
    </message>
    <message>
      <location filename="../core/checks/reasons.py" />
      <source>{title} is {demand}, under the minimum of {limit} ({clause}).</source>
      <translation>{title} es {demand}, por debajo del mínimo de {limit} ({clause}).</translation>
    </message>
    <message>
      <location filename="../core/checks/reasons.py" />
      <source>{title} is {demand}, over the limit of {limit} ({clause}).</source>
      <translation>{title} es {demand}, por encima del límite de {limit} ({clause}).</translation>
    </message>
    <message>
      <location filename="../core/checks/reasons.py" />
      <source>Indicative: </source>
      <translation>Orientativo: </translation>
    </message>
    <message>
      <location filename="../core/checks/reasons.py" />
      <source>Every check that applies holds.</source>
      <translation>Se cumplen todas las verificaciones aplicables.</translation>
    </message>
    <message>
      <location filename="../core/checks/reasons.py" />
      <source>{name} bounded, shown at {value}</source>
      <translation>{name} acotado, se muestra con {value}</translation>
    </message>
    <message>
      <location filename="../core/checks/reasons.py" />
      <source>{name} bounded, shown at its worst</source>
      <translation>{name} acotado, se muestra en su peor caso</translation>
    </message>
    <message>
      <location filename="../core/checks/remedies.py" />
      <source>; or </source>
      <translation>; o </translation>
    </message>
    <message>
      <location filename="../core/checks/resolve.py" />
      <source>a pressure of 0 in a field is taken as not known</source>
      <translation>una presión de 0 en un campo se toma como desconocida</translation>
    </message>
    <message>
      <location filename="../core/checks/resolve.py" />
      <source>Set for the run: {name} = {value}</source>
      <translation>Fijado para la ejecución: {name} = {value}</translation>
    </message>
    <message>
      <location filename="../core/checks/resolve.py" />
      <source>The run's {name} was not used: every crossing has its own.</source>
      <translation>No se usó el valor de {name} de la ejecución: cada cruce tiene el suyo.</translation>
    </message>
    <message>
      <location filename="../core/checks/resolve.py" />
      <source>the wall is that of the schedule (ASME B36.10)</source>
      <translation>el espesor es el de la cédula (ASME B36.10)</translation>
    </message>
    <message>
      <location filename="../core/checks/resolve.py" />
      <source>that schedule is not made in this size</source>
      <translation>esa cédula no se fabrica en este diámetro</translation>
    </message>
    <message>
      <location filename="../core/checks/verdicts.py" />
      <source>Not applicable</source>
      <translation>No aplica</translation>
    </message>
    <message>
      <location filename="../core/checks/verdicts.py" />
      <source>Pass</source>
      <translation>Cumple</translation>
    </message>
    <message>
      <location filename="../core/checks/verdicts.py" />
      <source>Review</source>
      <translation>Revisar</translation>
    </message>
    <message>
      <location filename="../core/checks/verdicts.py" />
      <source>Incomplete</source>
      <translation>Incompleto</translation>
    </message>
    <message>
      <location filename="../core/checks/verdicts.py" />
      <source>Fail</source>
      <translation>No cumple</translation>
    </message>
    <message>
      <location filename="../core/checks/verdicts.py" />
      <source>Stale: check again</source>
      <translation>Desactualizado: verifique de nuevo</translation>
    </message>
    <message>
      <location filename="../core/checks/verdicts.py" />
      <source>1 crossing</source>
      <translation>1 cruce</translation>
    </message>
    <message>
      <location filename="../core/checks/verdicts.py" />
      <source>{count} crossings</source>
      <translation>{count} cruces</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>Warning: {message}</source>
      <translation>Advertencia: {message}</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>Inputs, for --set and --field.</source>
      <translation>Datos, para --set y --field.</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>Check pipes where they pass under roads and railways.</source>
      <translation>Verifica tuberías en su paso bajo carreteras y ferrocarriles.</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>check a corridor or a table</source>
      <translation>verificar un corredor o una tabla</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>a line layer: a path, or path|layername=x</source>
      <translation>una capa de líneas: una ruta, o ruta|layername=x</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>a crossing schedule or an earlier result</source>
      <translation>un listado de cruces o un resultado anterior</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>a raster of ground levels</source>
      <translation>un ráster de cotas del terreno</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>a point layer of depths of cover</source>
      <translation>una capa de puntos con profundidades de recubrimiento</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>an earlier result, whose entered values are kept</source>
      <translation>un resultado anterior, cuyos valores introducidos se conservan</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>the CRS of any layer that has none, such as EPSG:26913</source>
      <translation>el SRC de las capas que no lo tengan, como EPSG:26913</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>if not given, the basis's, or else us</source>
      <translation>si no se indica, el de la base de diseño o, en su defecto, us</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>a design basis file</source>
      <translation>un archivo de base de diseño</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>an input's value for the run</source>
      <translation>el valor de un dato para la ejecución</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>the field that feeds an input</source>
      <translation>el campo del que se toma un dato</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>write a report of checked crossings</source>
      <translation>generar un informe de cruces verificados</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>the output of check</source>
      <translation>la salida de check</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>a line layer for the map</source>
      <translation>una capa de líneas para el mapa</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>calculation sheets</source>
      <translation>hojas de cálculos</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>the project's name</source>
      <translation>el nombre del proyecto</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>the report's revision</source>
      <translation>la revisión del informe</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>one report for each value, in a folder named as OUT</source>
      <translation>un informe por cada valor, en una carpeta con el nombre de OUT</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>of messages and reports</source>
      <translation>de los mensajes y los informes</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>its extension picks the format</source>
      <translation>su extensión determina el formato</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>{flag} takes NAME=VALUE, not "{entry}".</source>
      <translation>{flag} requiere NAME=VALUE, no "{entry}".</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>--table is checked as it stands, with no other layer.</source>
      <translation>--table se verifica tal cual, sin ninguna otra capa.</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>Wrote {path}</source>
      <translation>Se guardó {path}</translation>
    </message>
    <message>
      <location filename="../core/common/files.py" />
      <source>The output {path} is also an input. Choose another file.</source>
      <translation>La salida {path} es también una entrada. Elija otro archivo.</translation>
    </message>
    <message>
      <location filename="../core/common/files.py" />
      <source>it would lose its other layers ({names})</source>
      <translation>perdería sus otras capas ({names})</translation>
    </message>
    <message>
      <location filename="../core/common/files.py" />
      <source>its folder does not exist</source>
      <translation>su carpeta no existe</translation>
    </message>
    <message>
      <location filename="../core/common/files.py" />
      <source>it is a folder</source>
      <translation>es una carpeta</translation>
    </message>
    <message>
      <location filename="../core/common/files.py" />
      <source>it is read-only</source>
      <translation>es de solo lectura</translation>
    </message>
    <message>
      <location filename="../core/common/files.py" />
      <source>Cannot write {path}: {cause}.</source>
      <translation>No se puede escribir {path}: {cause}.</translation>
    </message>
    <message>
      <location filename="../core/cover/heights.py" />
      <source>the heights were taken in {unit}, unlike the run's lengths; set {name}</source>
      <translation>las alturas se tomaron en {unit}, a diferencia de las longitudes de la ejecución; defina {name}</translation>
    </message>
    <message>
      <location filename="../core/cover/levels.py" />
      <source>the pipe's Z is all 0 or a placeholder, and it has no cover or invert levels</source>
      <translation>la Z de la tubería es siempre 0 o un valor ficticio, y no tiene recubrimiento ni cotas de batea</translation>
    </message>
    <message>
      <location filename="../core/cover/levels.py" />
      <source>the pipe's inverts are placeholders, absurd or partial</source>
      <translation>las cotas de batea de la tubería son ficticias, absurdas o parciales</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>At the crossings, the pipes' ground levels stand a median of {offset} above the DEM.</source>
      <translation>En los cruces, las cotas de terreno de las tuberías están {offset} (mediana) por encima del MDE.</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>If their datum differs, set datum_offset to {value}.</source>
      <translation>Si su datum es distinto, fije datum_offset en {value}.</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>the pipe's ground levels disagree with the DEM here; check the whole corridor, or datum_offset</source>
      <translation>las cotas de terreno de la tubería discrepan del MDE aquí; verifique todo el corredor, o datum_offset</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>the pipes' ground levels disagree with the DEM throughout; check datum_offset and dem_unit</source>
      <translation>las cotas de terreno de las tuberías discrepan del MDE en general; verifique datum_offset y dem_unit</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>no depth survey is near enough</source>
      <translation>no hay ningún sondeo de profundidad lo bastante cerca</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>the pipe has no cover, Z or invert levels</source>
      <translation>la tubería no tiene recubrimiento, Z ni cotas de batea</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>no DEM, route Z or end levels give the ground over the pipe</source>
      <translation>no hay MDE, Z de la vía cruzada ni cotas de los extremos que den el terreno sobre la tubería</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>cover beside the route was not measured; that needs a DEM, the pipe's levels and a row_width</source>
      <translation>no se midió el recubrimiento junto a la vía cruzada; se necesitan un MDE, las cotas de la tubería y row_width</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>cover is from the surveys within {distance}</source>
      <translation>el recubrimiento viene de los sondeos a no más de {distance}</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>cover to the casing needs casing_od and od</source>
      <translation>el recubrimiento sobre la camisa necesita casing_od y od</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>the pipe ends under the route, so part of its cover is not known</source>
      <translation>la tubería termina bajo la vía cruzada, por lo que se desconoce parte de su recubrimiento</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>the crossing is off the DEM, or on cells with no data</source>
      <translation>el cruce está fuera del MDE, o en celdas sin datos</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>part of the ground has no level</source>
      <translation>parte del terreno no tiene cota</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>part of the pipe under the route has no level or no diameter</source>
      <translation>parte de la tubería bajo la vía cruzada no tiene cota o no tiene diámetro</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>{name}: part of the right-of-way has no level</source>
      <translation>{name}: parte del derecho de vía no tiene cota</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>the DEM's cells of {size} are too coarse to measure cover</source>
      <translation>las celdas de {size} del MDE son demasiado grandes para medir el recubrimiento</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>the pipe's Z was taken as its top; set z_is</source>
      <translation>la Z de la tubería se tomó como su parte superior; defina z_is</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>the pipe's top is set by a wall from the class table</source>
      <translation>la parte superior de la tubería se fija con un espesor de la tabla de clases</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>{name} measures {value}; wrong vertical units or a different datum are the likely causes</source>
      <translation>{name} mide {value}; las causas probables son unidades verticales erróneas o un datum distinto</translation>
    </message>
    <message>
      <location filename="../core/cover/survey.py" />
      <source>The survey layer {layer} has no field of depths. Map one as cover.</source>
      <translation>La capa de sondeos {layer} no tiene un campo de profundidades. Asigne uno como cover.</translation>
    </message>
    <message>
      <location filename="../core/cover/survey.py" />
      <source>a survey point has a depth of 0, so the pipe may be exposed; enter the cover</source>
      <translation>un punto del levantamiento tiene profundidad 0, por lo que la tubería puede estar expuesta; ingrese el recubrimiento</translation>
    </message>
    <message>
      <location filename="../core/geometry/contacts.py" />
      <source>The layers meet at more than {limit} points. Check the corridor in parts.</source>
      <translation>Las capas se encuentran en más de {limit} puntos. Verifique el corredor por partes.</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>Project</source>
      <translation>Proyecto</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>Revision</source>
      <translation>Revisión</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>The design basis's walls must each be a thickness.</source>
      <translation>Cada valor de walls en la base de diseño debe ser un espesor.</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>Cannot read the design basis {path}: {cause}.</source>
      <translation>No se puede leer la base de diseño {path}: {cause}.</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>The design basis {path} is over the limit of 1 MB.</source>
      <translation>La base de diseño {path} supera el límite de 1 MB.</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>The design basis is not valid JSON: {cause}.</source>
      <translation>La base de diseño no es un JSON válido: {cause}.</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>The design basis is of version {version}, and this release reads version {known}.</source>
      <translation>La base de diseño es de la versión {version}, y este programa lee la versión {known}.</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>The design basis has an unknown part, "{name}".</source>
      <translation>La base de diseño tiene una parte desconocida, "{name}".</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>The design basis's walls must be a list.</source>
      <translation>En la base de diseño, walls debe ser una lista.</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>The design basis gives "{name}" twice.</source>
      <translation>La base de diseño indica "{name}" dos veces.</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>In the design basis, "{name}" must hold names and values.</source>
      <translation>En la base de diseño, "{name}" debe contener nombres y valores.</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>The units must be "us" or "si", not "{units}".</source>
      <translation>Las unidades deben ser "us" o "si", no "{units}".</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>Did you mean "{name}"?</source>
      <translation>¿Quiso decir "{name}"?</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>There is no input named "{name}".</source>
      <translation>No hay ningún dato llamado "{name}".</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>{name} is set for the whole run, and cannot come from a field.</source>
      <translation>{name} se fija para toda la ejecución, y no puede venir de un campo.</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>{name} comes from a field, and cannot be set for the run.</source>
      <translation>{name} viene de un campo, y no puede fijarse para la ejecución.</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>There is no chart named "{name}".</source>
      <translation>No hay ningún gráfico llamado "{name}".</translation>
    </message>
    <message>
      <location filename="../core/inputs/basis.py" />
      <source>The chart {name} needs curves of two or more points each, with x rising and y not negative.</source>
      <translation>El gráfico {name} necesita curvas de dos o más puntos cada una, con x creciente e y no negativa.</translation>
    </message>
    <message>
      <location filename="../core/inputs/fields.py" />
      <source>"{unit}" is not a unit of {name}. Its units: {known}.</source>
      <translation>"{unit}" no es una unidad de {name}. Sus unidades: {known}.</translation>
    </message>
    <message>
      <location filename="../core/inputs/fields.py" />
      <source>{name} is mapped to "{field}", which is not a field of {layers}.</source>
      <translation>{name} está asignado a "{field}", que no es un campo de {layers}.</translation>
    </message>
    <message>
      <location filename="../core/inputs/parse.py" />
      <source>is too long to be a value</source>
      <translation>es demasiado largo para ser un valor</translation>
    </message>
    <message>
      <location filename="../core/inputs/parse.py" />
      <source>is not one of {allowed}</source>
      <translation>no es ninguno de {allowed}</translation>
    </message>
    <message>
      <location filename="../core/inputs/parse.py" />
      <source>is not a nominal pipe size</source>
      <translation>no es un diámetro nominal de tubería</translation>
    </message>
    <message>
      <location filename="../core/inputs/parse.py" />
      <source>{name} {size} is a nominal size, so {outside} inches outside</source>
      <translation>{name} {size} es un diámetro nominal, por lo que el exterior es {outside} in</translation>
    </message>
    <message>
      <location filename="../core/inputs/parse.py" />
      <source>is not a number</source>
      <translation>no es un número</translation>
    </message>
    <message>
      <location filename="../core/inputs/parse.py" />
      <source>is not a number with a known unit</source>
      <translation>no es un número con una unidad conocida</translation>
    </message>
    <message>
      <location filename="../core/inputs/parse.py" />
      <source>could mean {first} or {second}</source>
      <translation>podría significar {first} o {second}</translation>
    </message>
    <message>
      <location filename="../core/inputs/parse.py" />
      <source>{name} "{text}" is read as {value}</source>
      <translation>{name} "{text}" se lee como {value}</translation>
    </message>
    <message>
      <location filename="../core/inputs/parse.py" />
      <source>is outside the plausible {allowed}</source>
      <translation>está fuera del rango plausible de {allowed}</translation>
    </message>
    <message>
      <location filename="../core/inputs/parse.py" />
      <source>is not a whole number</source>
      <translation>no es un número entero</translation>
    </message>
    <message>
      <location filename="../core/inputs/reading.py" />
      <source>{layer}: {name} from the field "{field}"</source>
      <translation>{layer}: {name} del campo "{field}"</translation>
    </message>
    <message>
      <location filename="../core/inputs/reading.py" />
      <source> (bare numbers: {unit})</source>
      <translation> (números sin unidad: {unit})</translation>
    </message>
    <message>
      <location filename="../core/inputs/reading.py" />
      <source>{layer}: {fields} could each be {name}. Map one; rows where they differ are incomplete.</source>
      <translation>{layer}: cualquiera de {fields} podría ser {name}. Asigne uno; las filas en que difieren quedan incompletas.</translation>
    </message>
    <message>
      <location filename="../core/inputs/reading.py" />
      <source>{sources} give different values for {name}; map one of them</source>
      <translation>{sources} dan valores distintos de {name}; asigne solo uno</translation>
    </message>
    <message>
      <location filename="../core/inputs/reading.py" />
      <source>a placeholder</source>
      <translation>un valor ficticio</translation>
    </message>
    <message>
      <location filename="../core/inputs/reading.py" />
      <source>the unit of the field "{field}" cannot be told; map it as {name}={field}:UNIT</source>
      <translation>no se puede determinar la unidad del campo "{field}"; asígnelo como {name}={field}:UNIT</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Upstream invert</source>
      <translation>Cota de batea aguas arriba</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The level of the inside bottom at the line's first point.</source>
      <translation>La cota del fondo interior en el primer punto de la línea.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Downstream invert</source>
      <translation>Cota de batea aguas abajo</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The same at its last point.</source>
      <translation>Lo mismo en su último punto.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Upstream ground</source>
      <translation>Terreno aguas arriba</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The ground or rim level at the line's first point.</source>
      <translation>La cota del terreno o de la tapa en el primer punto de la línea.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Downstream ground</source>
      <translation>Terreno aguas abajo</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Level that Z gives</source>
      <translation>Referencia de Z</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Which level of the pipe its Z gives.</source>
      <translation>Qué cota de la tubería indica su Z.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Datum offset</source>
      <translation>Desfase del datum</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Added to the pipe's levels to bring them to the ground's datum.</source>
      <translation>Se suma a las cotas de la tubería para llevarlas al datum del terreno.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>DEM to base of rail</source>
      <translation>Del MDE a la base del riel</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Added to the DEM under a track.</source>
      <translation>Se suma al MDE bajo una vía.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Right-of-way width</source>
      <translation>Ancho del derecho de vía</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>With it, cover is also measured beside the road or track.</source>
      <translation>Con él, el recubrimiento se mide también junto a la carretera o vía.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Pipe</source>
      <translation>Tubería</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The pipe's name or number.</source>
      <translation>El nombre o número de la tubería.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Road or railway</source>
      <translation>Carretera o ferrocarril</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The name or number of the road or railway.</source>
      <translation>El nombre o número de la carretera o del ferrocarril.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Operator</source>
      <translation>Operador</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Who runs the pipe; for grouping reports.</source>
      <translation>Quién opera la tubería; para agrupar informes.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Authority</source>
      <translation>Autoridad</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Who owns the road or railway; for grouping reports.</source>
      <translation>El titular de la carretera o del ferrocarril; para agrupar informes.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Road class</source>
      <translation>Clase de carretera</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The class of road or track, which a look-up can turn into inputs.</source>
      <translation>La clase de carretera o vía, que una tabla de consulta puede convertir en datos.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Route</source>
      <translation>Vía cruzada</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>What the pipe passes under. On a map, the layer tells.</source>
      <translation>Aquello bajo lo que pasa la tubería. En un mapa, lo indica la capa.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Whether the pipe crosses the line, only touches it, or runs along it.</source>
      <translation>Si la tubería cruza la línea, solo la toca o va a lo largo de ella.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Station</source>
      <translation>Progresiva</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The pipe's M at the crossing, or else the length along it.</source>
      <translation>La M de la tubería en el cruce o, en su defecto, la distancia a lo largo de ella.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Without it, a grade means steel and a pipe class means concrete.</source>
      <translation>Si falta, un grado indica acero y una clase de tubería indica hormigón.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Diameter</source>
      <translation>Diámetro</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The nominal size of a steel pipe, or the inside of a concrete one.</source>
      <translation>El nominal de una tubería de acero, o el interior de una de hormigón.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Outside diameter</source>
      <translation>Diámetro exterior</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The pipe's true outside diameter.</source>
      <translation>El diámetro exterior real de la tubería.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Wall</source>
      <translation>Espesor</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The nominal wall thickness; for steel also a schedule, such as Sch 40.</source>
      <translation>El espesor nominal de pared; en acero, también una cédula, como Sch 40.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Angle</source>
      <translation>Ángulo</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Between the pipe and the road or track. On a map it is measured.</source>
      <translation>Entre la tubería y la carretera o vía. En un mapa, se mide.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Cover</source>
      <translation>Recubrimiento</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The least depth to the top of the pipe or casing, under the road or rail.</source>
      <translation>La profundidad mínima hasta la parte superior de la tubería o camisa, bajo la carretera o el riel.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Greatest cover</source>
      <translation>Recubrimiento máximo</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The greatest such depth.</source>
      <translation>La mayor de esas profundidades.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Soil unit weight</source>
      <translation>Peso específico del suelo</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Of the soil or fill over the pipe.</source>
      <translation>Del suelo o relleno sobre la tubería.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Width</source>
      <translation>Ancho</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Of the road or the track structure, square to it.</source>
      <translation>De la carretera o de la estructura de la vía, perpendicular a ella.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Pavement</source>
      <translation>Pavimento</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The road's surface.</source>
      <translation>La superficie de la carretera.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Pressure</source>
      <translation>Presión</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The MAOP or MOP, gauge.</source>
      <translation>La MAOP o MOP, manométrica.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Carries traffic</source>
      <translation>Tiene tráfico</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>No for a footpath, a platform or lifted track.</source>
      <translation>No para un sendero, un andén o una vía desmantelada.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>On a bridge</source>
      <translation>Sobre un puente</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Whether the road or track is on a bridge here.</source>
      <translation>Si la carretera o vía está aquí sobre un puente.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>In a tunnel</source>
      <translation>En un túnel</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Whether the road or track is in a tunnel here.</source>
      <translation>Si la carretera o vía está aquí en un túnel.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Above ground</source>
      <translation>Sobre el terreno</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Whether the pipe is above ground here.</source>
      <translation>Si la tubería va aquí por encima del terreno.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Pipe schedule</source>
      <translation>Cédula</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The pipe schedule, in place of a wall.</source>
      <translation>La cédula (schedule) de la tubería, en lugar de un espesor.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Tracks</source>
      <translation>Vías</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Side by side. On a map, at least those that are counted there.</source>
      <translation>Contiguas. En un mapa, al menos las que se cuentan en él.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Cover in ditches</source>
      <translation>Recubrimiento en cunetas</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>From the bottom of the ditch.</source>
      <translation>Desde el fondo de la cuneta.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Cover in the right-of-way</source>
      <translation>Recubrimiento en el derecho de vía</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Under the other surfaces of the right-of-way.</source>
      <translation>Bajo las demás superficies del derecho de vía.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Cased</source>
      <translation>Con camisa</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Whether the pipe is in a casing.</source>
      <translation>Si la tubería va dentro de una camisa.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Casing diameter</source>
      <translation>Diámetro de la camisa</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The casing's outside diameter.</source>
      <translation>El diámetro exterior de la camisa.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Spread of tracks</source>
      <translation>Ancho del haz de vías</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Between the outside tracks' centre lines.</source>
      <translation>Entre los ejes de las vías exteriores.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Inside diameter</source>
      <translation>Diámetro interior</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Of a concrete pipe.</source>
      <translation>De una tubería de hormigón.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Reinforced</source>
      <translation>Armada</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Unreinforced pipe needs 1.5 times the test load.</source>
      <translation>La tubería sin armar necesita 1.5 veces la carga de ensayo.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Gradient</source>
      <translation>Pendiente</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Rise over run, for advice on anchors. Measured where there are levels.</source>
      <translation>Desnivel sobre distancia horizontal, para recomendar anclajes. Se mide si hay cotas.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Gap tolerance</source>
      <translation>Tolerancia de separación</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Lines this close are taken to meet; 5 cm if not set.</source>
      <translation>Se considera que las líneas así de próximas se tocan; 5 cm por defecto.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Angle of running along</source>
      <translation>Ángulo de paralelismo</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>A pipe that stays near a line at less than this runs along it; 10° if not set.</source>
      <translation>Una tubería que se mantiene cerca de una línea con un ángulo menor va a lo largo de ella; 10° por defecto.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Track spacing</source>
      <translation>Separación entre vías</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Tracks this close are side by side; 7 m if not set.</source>
      <translation>Las vías así de próximas son contiguas; 7 m por defecto.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Survey distance</source>
      <translation>Distancia al sondeo</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>How near a depth survey must be; if not set, 10 m or under the route.</source>
      <translation>Distancia máxima a un sondeo de profundidad; por defecto, 10 m o bajo la vía cruzada.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>DEM unit</source>
      <translation>Unidad del MDE</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The unit of the DEM's heights.</source>
      <translation>La unidad de las alturas del MDE.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Pipe Z unit</source>
      <translation>Unidad Z de la tubería</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The unit of the pipes' Z.</source>
      <translation>La unidad de la Z de las tuberías.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Route Z unit</source>
      <translation>Unidad Z de la vía cruzada</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The unit of the roads' and railways' Z.</source>
      <translation>La unidad de la Z de las carreteras y los ferrocarriles.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Pipe M unit</source>
      <translation>Unidad M de la tubería</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The unit of the pipes' M; the run's if not set.</source>
      <translation>La unidad de la M de las tuberías; por defecto, la de la ejecución.</translation>
    </message>
    <message>
      <location filename="../core/inputs/spec.py" />
      <source>Any crossing</source>
      <translation>Cualquier cruce</translation>
    </message>
    <message>
      <location filename="../core/inputs/spec.py" />
      <source>Steel</source>
      <translation>Acero</translation>
    </message>
    <message>
      <location filename="../core/inputs/spec.py" />
      <source>Steel site</source>
      <translation>Emplazamiento (acero)</translation>
    </message>
    <message>
      <location filename="../core/inputs/spec.py" />
      <source>Casing</source>
      <translation>Camisa</translation>
    </message>
    <message>
      <location filename="../core/inputs/spec.py" />
      <source>Concrete</source>
      <translation>Hormigón</translation>
    </message>
    <message>
      <location filename="../core/inputs/spec.py" />
      <source>Levels</source>
      <translation>Cotas</translation>
    </message>
    <message>
      <location filename="../core/inputs/spec.py" />
      <source>Finding and measuring</source>
      <translation>Búsqueda y medición</translation>
    </message>
    <message>
      <location filename="../core/inputs/spec.py" />
      <source>Owner's rules</source>
      <translation>Reglas del propietario</translation>
    </message>
    <message>
      <location filename="../core/inputs/spec.py" />
      <source>text</source>
      <translation>texto</translation>
    </message>
    <message>
      <location filename="../core/inputs/spec.py" />
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <location filename="../core/layers/feeds.py" />
      <source>No layer has the field "{field}" for {name}.</source>
      <translation>Ninguna capa tiene el campo "{field}" para {name}.</translation>
    </message>
    <message>
      <location filename="../core/layers/feeds.py" />
      <source>{layer}: the tags {tags} are looked for in the field "other_tags"</source>
      <translation>{layer}: las etiquetas {tags} se buscan en el campo "other_tags"</translation>
    </message>
    <message>
      <location filename="../core/layers/gis_files.py" />
      <source>"{crs}" is not a coordinate reference system.</source>
      <translation>"{crs}" no es un sistema de referencia de coordenadas.</translation>
    </message>
    <message>
      <location filename="../core/layers/gis_files.py" />
      <source>Cannot read {path}: {cause}.</source>
      <translation>No se puede leer {path}: {cause}.</translation>
    </message>
    <message>
      <location filename="../core/layers/gis_files.py" />
      <source>The file {path} does not exist.</source>
      <translation>El archivo {path} no existe.</translation>
    </message>
    <message>
      <location filename="../core/layers/gis_files.py" />
      <source>{path} has no layer named "{layer}".</source>
      <translation>{path} no tiene ninguna capa llamada "{layer}".</translation>
    </message>
    <message>
      <location filename="../core/layers/gis_files.py" />
      <source>The layer {layer} has no geometry.</source>
      <translation>La capa {layer} no tiene geometría.</translation>
    </message>
    <message>
      <location filename="../core/layers/gis_files.py" />
      <source>Cannot tell the format of {path}. Use one of: {known}.</source>
      <translation>No se puede determinar el formato de {path}. Use uno de estos: {known}.</translation>
    </message>
    <message>
      <location filename="../core/layers/gis_files.py" />
      <source>this format needs geometry</source>
      <translation>este formato necesita geometría</translation>
    </message>
    <message>
      <location filename="../core/layers/sources.py" />
      <source>The layer {layer} holds points, and lines are needed.</source>
      <translation>La capa {layer} contiene puntos, y se necesitan líneas.</translation>
    </message>
    <message>
      <location filename="../core/layers/sources.py" />
      <source>The layer {layer} holds polygons, and lines are needed.</source>
      <translation>La capa {layer} contiene polígonos, y se necesitan líneas.</translation>
    </message>
    <message>
      <location filename="../core/layers/sources.py" />
      <source>The layer {layer} holds lines, and points are needed.</source>
      <translation>La capa {layer} contiene líneas, y se necesitan puntos.</translation>
    </message>
    <message>
      <location filename="../core/layers/sources.py" />
      <source>The layer {layer} holds polygons, and points are needed.</source>
      <translation>La capa {layer} contiene polígonos, y se necesitan puntos.</translation>
    </message>
    <message>
      <location filename="../core/layers/sources.py" />
      <source>The layer {layer} is said to be in degrees, but its coordinates are not. Assign its true CRS.</source>
      <translation>La capa {layer} figura en grados, pero sus coordenadas no lo están. Asígnele su SRC real.</translation>
    </message>
    <message>
      <location filename="../core/layers/sources.py" />
      <source>{layer}: features skipped for empty or invalid geometry: {count}.</source>
      <translation>{layer}: objetos omitidos por geometría vacía o no válida: {count}.</translation>
    </message>
    <message>
      <location filename="../core/layers/sources.py" />
      <source>The layer {layer} has no coordinate reference system. Assign it one and run again.</source>
      <translation>La capa {layer} no tiene sistema de referencia de coordenadas. Asígnele uno y ejecute de nuevo.</translation>
    </message>
    <message>
      <location filename="../core/layers/sources.py" />
      <source>The coordinates of {layer} cannot be transformed to those of the pipelines.</source>
      <translation>Las coordenadas de {layer} no se pueden transformar a las de los ductos.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/advice.py" />
      <source>At this gradient, consider anchor blocks every {spacing} (15.4.3, Table 3).</source>
      <translation>Con esta pendiente, considere bloques de anclaje cada {spacing} (15.4.3, Tabla 3).</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/advice.py" />
      <source>At this gradient, the need for anchor blocks depends on the ground (15.4.3).</source>
      <translation>Con esta pendiente, la necesidad de bloques de anclaje depende del terreno (15.4.3).</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/advice.py" />
      <source>The bedding should be at least {thickness} thick under the pipe (Appendix B).</source>
      <translation>La cama debería tener al menos {thickness} de espesor bajo la tubería (Apéndice B).</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/advice.py" />
      <source>The trench should leave {space} of working space on each side of the pipe (15.2).</source>
      <translation>La zanja debería dejar {space} de espacio de trabajo a cada lado de la tubería (15.2).</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/advice.py" />
      <source>Type D bedding is not recommended (B-7, B-8, B-15, B-16).</source>
      <translation>No se recomienda la cama de tipo D (B-7, B-8, B-15, B-16).</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>class table</source>
      <translation>tabla de clases</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>cannot hold the pipe</source>
      <translation>no puede alojar la tubería</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>is not more than the inside diameter</source>
      <translation>no es mayor que el diámetro interior</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>is half the diameter or more</source>
      <translation>es la mitad del diámetro o más</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>A pressure pipe needs its working pressure, or 0.</source>
      <translation>Una tubería a presión necesita su presión de trabajo, o 0.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>the safe end</source>
      <translation>el extremo seguro</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>the trench is no wider than still relieves the pipe (A-3)</source>
      <translation>la zanja no supera el ancho que aún alivia la tubería (A-3)</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>an imperfect trench is as wide as the pipe (A-4.1)</source>
      <translation>una zanja imperfecta tiene el ancho de la tubería (A-4.1)</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>cradle_ratio at the safe end of B-1 and B-2</source>
      <translation>cradle_ratio en el extremo seguro de B-1 y B-2</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>is below those of B-1 and B-2</source>
      <translation>es menor que los valores de B-1 y B-2</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>settlement_ratio from Appendix B, at the safe end of its range</source>
      <translation>settlement_ratio del Apéndice B, en el extremo seguro de su rango</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/equations.py" />
      <source>Depth ratio</source>
      <translation>Relación de profundidad</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/equations.py" />
      <source>Load in a trench, on each pipe</source>
      <translation>Carga en zanja, sobre cada tubería</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/equations.py" />
      <source>Height of fill, with the surcharge</source>
      <translation>Altura del relleno, con la sobrecarga</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/equations.py" />
      <source>Settlement and projection</source>
      <translation>Asentamiento y proyección</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/equations.py" />
      <source>Load in positive projection</source>
      <translation>Carga en proyección positiva</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/equations.py" />
      <source>Load from fill</source>
      <translation>Carga del relleno</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/equations.py" />
      <source>Load in negative projection, on each pipe</source>
      <translation>Carga en proyección negativa, sobre cada tubería</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/equations.py" />
      <source>Length that carries the load</source>
      <translation>Longitud que soporta la carga</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/equations.py" />
      <source>Length ratio</source>
      <translation>Relación de longitud</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/equations.py" />
      <source>Diameter ratio</source>
      <translation>Relación de diámetro</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/equations.py" />
      <source>Load from the wheel</source>
      <translation>Carga debida a la rueda</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/equations.py" />
      <source>Load from water</source>
      <translation>Carga del agua</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/equations.py" />
      <source>Test load for these loads</source>
      <translation>Carga de ensayo para estas cargas</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/equations.py" />
      <source>Test load with the pressure</source>
      <translation>Carga de ensayo con la presión</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/fields.py" />
      <source>Required test load</source>
      <translation>Carga de ensayo requerida</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/fields.py" />
      <source>Required class</source>
      <translation>Clase requerida</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/fields.py" />
      <source>Permissible fill</source>
      <translation>Relleno admisible</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/fields.py" />
      <source>Depth of imperfect trench</source>
      <translation>Profundidad de zanja imperfecta</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>IS 783 covers only circular pipes.</source>
      <translation>IS 783 solo contempla tuberías circulares.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Pipe class</source>
      <translation>Clase de tubería</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>By IS 458 or ASTM C76.</source>
      <translation>Según IS 458 o ASTM C76.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Test load</source>
      <translation>Carga de ensayo</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>The maker's three-edge bearing load, in place of the class's.</source>
      <translation>La carga de ensayo de tres aristas del fabricante, en lugar de la de la clase.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Test pressure</source>
      <translation>Presión de ensayo</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>The works hydrostatic test of a pressure pipe.</source>
      <translation>El ensayo hidrostático en fábrica de una tubería a presión.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Length of one pipe</source>
      <translation>Longitud de un tubo</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>The most over which a wheel load is spread.</source>
      <translation>La máxima sobre la que se reparte una carga por rueda.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Installation condition</source>
      <translation>Condición de instalación</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>One of the five in Appendix A.</source>
      <translation>Una de las cinco del Apéndice A.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Bedding</source>
      <translation>Cama</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>From A, a concrete cradle, to D, no shaping (Appendix B).</source>
      <translation>De A, cuna de hormigón, a D, sin conformar (Apéndice B).</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Foundation</source>
      <translation>Cimentación</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>What lies under the bedding.</source>
      <translation>Lo que hay bajo la cama.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Side fill compacted</source>
      <translation>Relleno lateral compactado</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>To the foundation's density, or 90 % of the greatest.</source>
      <translation>A la densidad de la cimentación, o al 90 % de la máxima.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Cradle ratio X</source>
      <translation>Relación de cuna X</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>The share of the pipe's height that a type A cradle holds.</source>
      <translation>La fracción de la altura de la tubería que abarca una cuna de tipo A.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Trench width</source>
      <translation>Ancho de zanja</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>At the top of the pipe.</source>
      <translation>A la altura de la parte superior de la tubería.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Pipes in the trench</source>
      <translation>Tuberías en la zanja</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>They share the trench's fill load.</source>
      <translation>Se reparten la carga del relleno de la zanja.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Fill friction K-mu</source>
      <translation>Fricción del relleno K-mu</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Or a fill's name: saturated_clay, wet_clay, sandy_clay, sand_and_gravel or granular.</source>
      <translation>O el nombre de un relleno: saturated_clay, wet_clay, sandy_clay, sand_and_gravel o granular.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Settlement ratio</source>
      <translation>Relación de asentamiento</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>rs, in place of Appendix B's.</source>
      <translation>rs, en lugar de la del Apéndice B.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Projection ratio</source>
      <translation>Relación de proyección</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>p: the share of the pipe above undisturbed ground.</source>
      <translation>p: la fracción de la tubería por encima del terreno natural.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Negative projection ratio</source>
      <translation>Relación de proyección negativa</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>p': the trench's depth above the pipe, over its width.</source>
      <translation>p': la profundidad de la zanja sobre la tubería, dividida por su ancho.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Surcharge</source>
      <translation>Sobrecarga</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>A uniform static load on the surface.</source>
      <translation>Una carga estática uniforme en la superficie.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Vehicle</source>
      <translation>Vehículo</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>A preset wheel load and length.</source>
      <translation>Una carga por rueda y una longitud predefinidas.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Wheel load</source>
      <translation>Carga por rueda</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>A concentrated load, in place of a vehicle; 0 for none.</source>
      <translation>Una carga concentrada, en lugar de un vehículo; 0 si no hay.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Load length</source>
      <translation>Longitud de la carga</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Of that load, along the pipe.</source>
      <translation>De esa carga, a lo largo de la tubería.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Load type</source>
      <translation>Tipo de carga</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>It picks the impact factor. Without it, the route tells.</source>
      <translation>Determina el factor de impacto. Si falta, lo indica la vía cruzada.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Rough surface</source>
      <translation>Superficie irregular</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>It adds 20 % to the impact on a shallow pipe.</source>
      <translation>Añade un 20 % al impacto sobre una tubería poco profunda.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Concrete classes</source>
      <translation>Clases de tubería de hormigón</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/inputs.py" />
      <source>Where to look for a required class; IS 458 in SI and ASTM C76 in US units if not set.</source>
      <translation>Dónde buscar la clase requerida; por defecto, IS 458 en SI y ASTM C76 en unidades de EE. UU.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/loads.py" />
      <source>Working pressure</source>
      <translation>Presión de trabajo</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/loads.py" />
      <source>IS 783 covers circular pipes only; this one is worked as a circle.</source>
      <translation>IS 783 solo contempla tuberías circulares; esta se calcula como circular.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/loads.py" />
      <source>Table 2 has no impact factor under 600 mm of cover; its first is used.</source>
      <translation>La Tabla 2 no da un factor de impacto con menos de 600 mm de recubrimiento; se usa el primero.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/loads.py" />
      <source>Type B bedding is for a projection ratio of 0.7 or less (B-11, B-12).</source>
      <translation>La cama de tipo B es para una relación de proyección de 0.7 o menos (B-11, B-12).</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/loads.py" />
      <source>The class's test load is unconfirmed; enter the maker's figure as test_load.</source>
      <translation>La carga de ensayo de la clase no está confirmada; introduzca la del fabricante como test_load.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/loads.py" />
      <source>One unconfirmed axle stands for the train; enter the railway's wheel_load.</source>
      <translation>Un solo eje, sin confirmar, representa al tren; introduzca el valor de wheel_load del ferrocarril.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/method.py" />
      <source>IS 783:1985 with amendments 1 and 2; test loads from IS 458 and ASTM C76.</source>
      <translation>IS 783:1985 con las enmiendas 1 y 2; cargas de ensayo de IS 458 y ASTM C76.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/method.py" />
      <source>IS 783's charts are the Marston-Spangler and Boussinesq equations, within 4.2 % of its examples' readings.</source>
      <translation>Los gráficos de IS 783 son las ecuaciones de Marston-Spangler y Boussinesq, a no más del 4.2 % de las lecturas de sus ejemplos.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>Use a pipe tested to well above {pressure}.</source>
      <translation>Use una tubería ensayada muy por encima de {pressure}.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>use class {name}</source>
      <translation>use la clase {name}</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>use a special pipe with a test load of {load}</source>
      <translation>use una tubería especial con una carga de ensayo de {load}</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>It would have to be class {name} or stronger.</source>
      <translation>Tendría que ser de clase {name} o más resistente.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>It would need a special pipe with a test load of {load}.</source>
      <translation>Se necesitaría una tubería especial con una carga de ensayo de {load}.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>That is for the worst site; condition, bedding and foundation may ease it.</source>
      <translation>Eso es para el peor emplazamiento; condition, bedding y foundation pueden reducir la exigencia.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>lay it on type {name} bedding</source>
      <translation>colóquela sobre una cama de tipo {name}</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>keep the fill to {height}</source>
      <translation>limite el relleno a {height}</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>The fill could be up to {height} high.</source>
      <translation>El relleno podría tener hasta {height} de altura.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>dig an imperfect trench {depth} deep over it</source>
      <translation>excave sobre ella una zanja imperfecta de {depth} de profundidad</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/sheet.py" />
      <source>Load coefficient</source>
      <translation>Coeficiente de carga</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/sheet.py" />
      <source>Load factor</source>
      <translation>Factor de carga</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/sheet.py" />
      <source>1.5 if unreinforced</source>
      <translation>1.5 si no es armada</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/sheet.py" />
      <source>Fill friction</source>
      <translation>Fricción del relleno</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/sheet.py" />
      <source>Surcharge coefficient</source>
      <translation>Coeficiente de sobrecarga</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/sheet.py" />
      <source>Load from fill, in a trench of unknown width</source>
      <translation>Carga del relleno, en zanja de ancho desconocido</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/sheet.py" />
      <source>Impact factor</source>
      <translation>Factor de impacto</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/sheet.py" />
      <source>The wheel bears straight on the pipe</source>
      <translation>La rueda apoya directamente sobre la tubería</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/casing.py" />
      <source>Casing wall</source>
      <translation>Espesor de la camisa</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/casing.py" />
      <source>Reach of the casing</source>
      <translation>Alcance de la camisa</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/casing.py" />
      <source>Reach from the centre, square to the route</source>
      <translation>Alcance desde el centro, perpendicular a la vía cruzada</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/casing.py" />
      <source>Least reach</source>
      <translation>Alcance mínimo</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/casing.py" />
      <source>Table C-1 has no casing larger than 60 in (1524 mm).</source>
      <translation>La Tabla C-1 no incluye camisas de más de 60 in (1524 mm).</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/casing.py" />
      <source>Casing length</source>
      <translation>Longitud de la camisa</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/casing.py" />
      <source>From the centre to the outside track, edge, toe or ditch</source>
      <translation>Del centro a la vía exterior, borde, pie de talud o cuneta</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/casing.py" />
      <source>Required beyond it</source>
      <translation>Prolongación requerida</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/charts.py" />
      <source>The charts' range of {name} is {low} to {high}; {value} is outside it, so their edge is used.</source>
      <translation>El rango de {name} en los gráficos es de {low} a {high}; {value} queda fuera, por lo que se usa su extremo.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/equations.py" />
      <source>Cyclic circumferential stress</source>
      <translation>Esfuerzo circunferencial cíclico</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/equations.py" />
      <source>Cyclic longitudinal stress</source>
      <translation>Esfuerzo longitudinal cíclico</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/equations.py" />
      <source>Wall ratio</source>
      <translation>Relación de espesor</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/equations.py" />
      <source>Bore ratio</source>
      <translation>Relación de perforación</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/equations.py" />
      <source>Earth load stress</source>
      <translation>Esfuerzo por carga del suelo</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/equations.py" />
      <source>Surface pressure</source>
      <translation>Presión en superficie</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/equations.py" />
      <source>Stress from internal pressure</source>
      <translation>Esfuerzo por presión interna</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/equations.py" />
      <source>Circumferential stress</source>
      <translation>Esfuerzo circunferencial</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/equations.py" />
      <source>Longitudinal stress</source>
      <translation>Esfuerzo longitudinal</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/equations.py" />
      <source>Radial stress</source>
      <translation>Esfuerzo radial</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/equations.py" />
      <source>Effective stress</source>
      <translation>Esfuerzo efectivo</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/equations.py" />
      <source>Allowable effective stress</source>
      <translation>Esfuerzo efectivo admisible</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/equations.py" />
      <source>Allowable on a girth weld</source>
      <translation>Admisible en soldadura circunferencial</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/equations.py" />
      <source>Stress on a girth weld</source>
      <translation>Esfuerzo en soldadura circunferencial</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/equations.py" />
      <source>Allowable on the seam</source>
      <translation>Admisible en la costura</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/equations.py" />
      <source>Stress on the seam</source>
      <translation>Esfuerzo en la costura</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/placement.py" />
      <source>API RP 1102 does not apply to a directionally drilled (hdd) crossing (1.2).</source>
      <translation>API RP 1102 no se aplica a un cruce por perforación dirigida (hdd) (1.2).</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/placement.py" />
      <source>Cover is short, and the mechanical protection is not checked here.</source>
      <translation>El recubrimiento es insuficiente, y la protección mecánica no se verifica aquí.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Stiffness factor</source>
      <translation>Factor de rigidez</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Geometry factor</source>
      <translation>Factor geométrico</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Excavation factor</source>
      <translation>Factor de excavación</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Reduction for the weld's distance</source>
      <translation>Reducción por la distancia a la soldadura</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Bored diameter</source>
      <translation>Diámetro de perforación</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Modulus of soil reaction</source>
      <translation>Módulo de reacción del suelo</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Resilient modulus</source>
      <translation>Módulo resiliente</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>soil</source>
      <translation>suelo</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Burial factor</source>
      <translation>Factor de enterramiento</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Wheel load; the single axle governs</source>
      <translation>Carga por rueda; rige el eje simple</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Wheel load; tandem axles govern</source>
      <translation>Carga por rueda; rigen los ejes tándem</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Pavement factor</source>
      <translation>Factor de pavimento</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Axle factor</source>
      <translation>Factor de eje</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Double track factor</source>
      <translation>Factor de vía doble</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Single track factor</source>
      <translation>Factor de vía única</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Installation temperature</source>
      <translation>Temperatura de instalación</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Highest temperature</source>
      <translation>Temperatura máxima</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Lowest temperature</source>
      <translation>Temperatura mínima</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Endurance limit of a girth weld</source>
      <translation>Límite de fatiga de soldadura circunferencial</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>Endurance limit of the seam</source>
      <translation>Límite de fatiga de la costura</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>, own reading</source>
      <translation>, lectura propia</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/stresses.py" />
      <source>Girth weld fatigue</source>
      <translation>Fatiga de soldadura circunferencial</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/stresses.py" />
      <source>Seam weld fatigue</source>
      <translation>Fatiga de la costura</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/stresses.py" />
      <source>The seam holds only with Table 3's higher limit for SAW, which is unconfirmed.</source>
      <translation>La costura solo cumple con el límite más alto de la Tabla 3 para SAW, que no está confirmado.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/assumptions.py" />
      <source>od {od} is the true outside diameter, not a nominal size</source>
      <translation>od {od} es el diámetro exterior real, no uno nominal</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/assumptions.py" />
      <source>is no more than the corrosion allowance</source>
      <translation>no es mayor que el margen de corrosión</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/assumptions.py" />
      <source>is smaller than the pipe</source>
      <translation>es menor que la tubería</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/assumptions.py" />
      <source>grade and smys differ, and the lower yield is used</source>
      <translation>grade y smys difieren, y se usa el menor límite de fluencia</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/assumptions.py" />
      <source>bore_diameter = od + {overcut}, with Ee = 1 (4.7.2.1)</source>
      <translation>bore_diameter = od + {overcut}, con Ee = 1 (4.7.2.1)</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/assumptions.py" />
      <source>no change of temperature</source>
      <translation>sin cambio de temperatura</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/assumptions.py" />
      <source>the double track factors stand for more tracks</source>
      <translation>los factores de vía doble se usan para más vías</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/assumptions.py" />
      <source>the casing is centred on the road or the tracks</source>
      <translation>la camisa está centrada en la carretera o las vías</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/assumptions.py" />
      <source>no slope or ditch for the casing to reach past</source>
      <translation>no hay talud ni cuneta que la camisa deba sobrepasar</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/assumptions.py" />
      <source>owner's rule: {name} = {value}</source>
      <translation>regla del propietario: {name} = {value}</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/assumptions.py" />
      <source>the chart {name} is the user's own reading</source>
      <translation>el gráfico {name} es una lectura propia del usuario</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/cfr/design.py" />
      <source>Barlow stress</source>
      <translation>Esfuerzo de Barlow</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/cfr/design.py" />
      <source>Least measured wall</source>
      <translation>Espesor mínimo medido</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/cfr/design.py" />
      <source>Allowable stress</source>
      <translation>Esfuerzo admisible</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/cfr/design.py" />
      <source>Design pressure</source>
      <translation>Presión de diseño</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/cfr/design.py" />
      <source>{name} {given} is above the rule's {rule}.</source>
      <translation>{name} {given} supera el {rule} de la norma.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/cfr/design.py" />
      <source>195.106(e) has no factor for this seam; one must be approved.</source>
      <translation>195.106(e) no da un factor para esta costura; debe aprobarse uno.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/cfr/design.py" />
      <source>192.115 has no factor above 450 °F (232 °C).</source>
      <translation>192.115 no da un factor por encima de 450 °F (232 °C).</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/cfr/design.py" />
      <source>The design factor for gas on a platform is not covered here.</source>
      <translation>El factor de diseño para gas en una plataforma no se contempla aquí.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/cfr/design.py" />
      <source>Wall, less any corrosion allowance</source>
      <translation>Espesor, menos el margen de corrosión, si lo hay</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/cfr/design.py" />
      <source>Yield strength</source>
      <translation>Límite de fluencia</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/cfr/design.py" />
      <source>Design factor</source>
      <translation>Factor de diseño</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/cfr/design.py" />
      <source>Joint factor</source>
      <translation>Factor de junta</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/cfr/design.py" />
      <source>Temperature factor</source>
      <translation>Factor de temperatura</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/cfr/design.py" />
      <source>Factor for reheated pipe</source>
      <translation>Factor de tubería recalentada</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/cfr/ditch.py" />
      <source>Federal ditch cover</source>
      <translation>Recubrimiento federal en cunetas</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/fields.py" />
      <source>F used</source>
      <translation>F usado</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/fields.py" />
      <source>E used</source>
      <translation>E usado</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/fields.py" />
      <source>T used</source>
      <translation>T usado</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/fields.py" />
      <source>Required wall</source>
      <translation>Espesor requerido</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/fields.py" />
      <source>Highest passing pressure</source>
      <translation>Presión máxima que cumple</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/fields.py" />
      <source>Required grade</source>
      <translation>Grado requerido</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/fields.py" />
      <source>Least passing cover</source>
      <translation>Recubrimiento mínimo que cumple</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/fields.py" />
      <source>Greatest passing cover</source>
      <translation>Recubrimiento máximo que cumple</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>It can tighten the standard's limit, never loosen it.</source>
      <translation>Puede hacer más estricto el límite de la norma, nunca relajarlo.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Grade</source>
      <translation>Grado</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>The API 5L grade, such as X52, Gr. B or L360.</source>
      <translation>El grado API 5L, como X52, Gr. B o L360.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>SMYS</source>
      <translation>SMYS</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>The specified minimum yield strength, in place of a grade.</source>
      <translation>El límite de fluencia mínimo especificado, en lugar de un grado.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Mean tested yield</source>
      <translation>Fluencia media ensayada</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>From tensile tests, where the grade is unknown.</source>
      <translation>De ensayos de tracción, si se desconoce el grado.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Lowest tested yield</source>
      <translation>Fluencia mínima ensayada</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Yield-tensile ratio</source>
      <translation>Relación fluencia-tracción</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>The mean of those tests; needed for liquids.</source>
      <translation>La media de esos ensayos; necesaria para líquidos.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Mean measured wall</source>
      <translation>Espesor medio medido</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>With the least, it gives an unknown nominal wall.</source>
      <translation>Junto con el mínimo, da el espesor nominal si se desconoce.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>It must be 87.5 % of the nominal wall or more.</source>
      <translation>Debe ser al menos el 87.5 % del espesor nominal.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Seam</source>
      <translation>Costura</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>The type of longitudinal weld.</source>
      <translation>El tipo de soldadura longitudinal.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Product</source>
      <translation>Producto</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>What the pipe carries; hvl is a highly volatile liquid.</source>
      <translation>Lo que transporta la tubería; hvl es un líquido altamente volátil.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Location class</source>
      <translation>Clase de localización</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Of a gas line, by 49 CFR 192.5.</source>
      <translation>De un gasoducto, según 49 CFR 192.5.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Design factor F</source>
      <translation>Factor de diseño F</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>In place of the rule's. A higher one gives at best review.</source>
      <translation>En lugar del de la norma. Uno mayor da, como mucho, Revisar.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Joint factor E</source>
      <translation>Factor de junta E</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Reheated</source>
      <translation>Recalentada</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Whether cold-expanded pipe was later heated, other than by welding.</source>
      <translation>Si la tubería expandida en frío se calentó después, salvo por soldadura.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>On a platform</source>
      <translation>En una plataforma</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Whether the pipe is on a platform offshore or in navigable waters.</source>
      <translation>Si la tubería está en una plataforma mar adentro o en aguas navegables.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Of the steel when it was tied in.</source>
      <translation>Del acero en el momento del empalme.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>In operation.</source>
      <translation>En operación.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Installation</source>
      <translation>Instalación</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>API RP 1102 does not cover hdd, a directional drill.</source>
      <translation>API RP 1102 no contempla hdd, la perforación dirigida.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Of the hole, where it is known.</source>
      <translation>Del orificio, si se conoce.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Soil type</source>
      <translation>Tipo de suelo</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>A is loose to medium dense, or soft. B is dense or stiff.</source>
      <translation>A es de suelto a medianamente denso, o blando. B es denso o firme.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Soil reaction E'</source>
      <translation>Reacción del suelo E'</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>The modulus of soil reaction (Table A-1).</source>
      <translation>El módulo de reacción del suelo (Tabla A-1).</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Resilient modulus Er</source>
      <translation>Módulo resiliente Er</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>The soil's resilient modulus (Table A-2).</source>
      <translation>El módulo resiliente del suelo (Tabla A-2).</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Public road</source>
      <translation>Carretera pública</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>It lowers F for gas under an unpaved road.</source>
      <translation>Reduce F para gas bajo una carretera sin pavimentar.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Single-axle wheel load</source>
      <translation>Carga por rueda, eje simple</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Ps, in place of 12 kips.</source>
      <translation>Ps, en lugar de 12 kips.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Tandem-axle wheel load</source>
      <translation>Carga por rueda, eje tándem</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Pt, in place of 10 kips.</source>
      <translation>Pt, en lugar de 10 kips.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Rail load</source>
      <translation>Carga ferroviaria</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>The surface pressure or a Cooper rating, in place of E-80.</source>
      <translation>La presión en superficie o una carga Cooper, en lugar de E-80.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Track class</source>
      <translation>Clase de vía</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Secondary and industry tracks need less cover over a casing.</source>
      <translation>Las vías secundarias e industriales requieren menos recubrimiento sobre una camisa.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Girth weld distance</source>
      <translation>Distancia a soldadura circunf.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>From the nearest girth weld to the track's centre line.</source>
      <translation>De la soldadura circunferencial más cercana al eje de la vía.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Ditch in rock</source>
      <translation>Cuneta en roca</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Rock lowers the federal ditch cover for gas.</source>
      <translation>La roca reduce el recubrimiento federal en cunetas para gas.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Protected</source>
      <translation>Protegida</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Mechanical protection turns short cover from fail to review.</source>
      <translation>Con protección mecánica, un recubrimiento insuficiente pasa de No cumple a Revisar.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>The casing's nominal wall.</source>
      <translation>El espesor nominal de la camisa.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Along the pipe; taken as centred on the road or the tracks.</source>
      <translation>A lo largo de la tubería; se supone centrada en la carretera o las vías.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Casing coated</source>
      <translation>Camisa revestida</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Whether it is coated or cathodically protected.</source>
      <translation>Si tiene revestimiento o protección catódica.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Casing sealed</source>
      <translation>Camisa sellada</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Whether both its ends are sealed.</source>
      <translation>Si sus dos extremos están sellados.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Span of slopes</source>
      <translation>Ancho entre taludes</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>From toe to toe of the slopes, square to the route.</source>
      <translation>De pie a pie de los taludes, perpendicular a la vía cruzada.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Span of ditches</source>
      <translation>Ancho entre cunetas</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>From ditch bottom to ditch bottom, square to the route.</source>
      <translation>De fondo a fondo de las cunetas, perpendicular a la vía cruzada.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Least angle</source>
      <translation>Ángulo mínimo</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Least cover under a highway</source>
      <translation>Recubrimiento mín. bajo carretera</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Least cover under a track</source>
      <translation>Recubrimiento mín. bajo vía</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Least cover of a casing under a highway</source>
      <translation>Recubrimiento mín. de camisa bajo carretera</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Least cover of a casing under a main track</source>
      <translation>Recubrimiento mín. de camisa bajo vía principal</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Least cover of a casing under a secondary track</source>
      <translation>Recubrimiento mín. de camisa bajo vía secundaria</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Least cover in ditches</source>
      <translation>Recubrimiento mín. en cunetas</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Least cover of HVL in ditches</source>
      <translation>Recubrimiento mín. de HVL en cunetas</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Least cover in the right-of-way</source>
      <translation>Recubrimiento mín. en el derecho de vía</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>F for effective stress</source>
      <translation>F para esfuerzo efectivo</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>In place of the design factor, in equation 13.</source>
      <translation>En lugar del factor de diseño, en la ecuación 13.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>F for fatigue</source>
      <translation>F para fatiga</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>In place of the design factor, in equations 14 to 20.</source>
      <translation>En lugar del factor de diseño, en las ecuaciones 14 a 20.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Corrosion allowance</source>
      <translation>Margen de corrosión</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Taken off the steel wall in every stress check.</source>
      <translation>Se resta del espesor del acero en todas las verificaciones de esfuerzos.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/method.py" />
      <source>API RP 1102, 7th edition (2007), with the errata of 2008 and 2010.</source>
      <translation>API RP 1102, 7.ª edición (2007), con las fes de erratas de 2008 y 2010.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/method.py" />
      <source>49 CFR 192.105 (2002 edition) and 195.106 (as amended in 2024), with the tables that they refer to.</source>
      <translation>49 CFR 192.105 (edición de 2002) y 195.106 (según la enmienda de 2024), con las tablas a las que remiten.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/method.py" />
      <source>API RP 1102's charts were not read from print. Figures 8 to 18 are the mean of two published readings (GitHub bbbroo/API-1102-Loading and kataher/Promigas), which at nine points in ten are within 4 % of that mean; Figures 10, 13 and 18 rest on the first alone, and Figures 3 to 5 are equations fitted to the second.</source>
      <translation>Los gráficos de API RP 1102 no se leyeron de la norma impresa. Las Figuras 8 a 18 son la media de dos lecturas publicadas (GitHub bbbroo/API-1102-Loading y kataher/Promigas), con nueve de cada diez valores a no más del 4 % de esa media; las Figuras 10, 13 y 18 se basan solo en la primera, y las Figuras 3 a 5 son ecuaciones ajustadas a la segunda.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/method.py" />
      <source>the run's {name} is for the steel pipes</source>
      <translation>el valor de {name} de la ejecución es para las tuberías de acero</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>realign the pipe to cross at {angle} or more</source>
      <translation>realinee la tubería para que cruce a {angle} o más</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>lower the pipe to {cover} of cover, or protect it</source>
      <translation>baje la tubería hasta {cover} de recubrimiento, o protéjala</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>give it {cover} of cover in the ditches</source>
      <translation>dele {cover} de recubrimiento en las cunetas</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>give it {cover} of cover in the right-of-way</source>
      <translation>dele {cover} de recubrimiento en el derecho de vía</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>replace the lengths that are too thin</source>
      <translation>sustituya los tramos de espesor insuficiente</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>use a casing of {od}</source>
      <translation>use una camisa de {od}</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>use a casing wall of {wall}</source>
      <translation>use un espesor de camisa de {wall}</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>make the casing {length} long</source>
      <translation>dé a la camisa una longitud de {length}</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>use a wall of {wall}</source>
      <translation>use un espesor de {wall}</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>use grade {grade} or higher</source>
      <translation>use el grado {grade} o superior</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>limit the pressure to {pressure}</source>
      <translation>limite la presión a {pressure}</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>lay it at {low} to {high} of cover</source>
      <translation>colóquela con un recubrimiento de {low} a {high}</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>No wall, grade, pressure or cover mends it alone; consider a casing.</source>
      <translation>Ningún espesor, grado, presión o recubrimiento lo resuelve por sí solo; considere una camisa.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>The wall would have to be {wall}.</source>
      <translation>El espesor tendría que ser de {wall}.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>The pressure would have to be {pressure} or less.</source>
      <translation>La presión tendría que ser de {pressure} o menos.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>The outside diameter could be up to {od}.</source>
      <translation>El diámetro exterior podría ser de hasta {od}.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>The cover would have to be {low} to {high}.</source>
      <translation>El recubrimiento tendría que ser de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>The cover would have to be {low} or more.</source>
      <translation>El recubrimiento tendría que ser de {low} o más.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/sizes.py" />
      <source>diameter {size} is a nominal size, so od is {od}</source>
      <translation>diameter {size} es un diámetro nominal, por lo que od es {od}</translation>
    </message>
    <message>
      <location filename="../core/report/content.py" />
      <source>This supports an engineer's judgement and does not replace it.</source>
      <translation>Esto sirve de apoyo al criterio de un ingeniero y no lo sustituye.</translation>
    </message>
    <message>
      <location filename="../core/report/content.py" />
      <source>Crossing report</source>
      <translation>Informe de cruces</translation>
    </message>
    <message>
      <location filename="../core/report/content.py" />
      <source>Date</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <location filename="../core/report/content.py" />
      <source>Units</source>
      <translation>Unidades</translation>
    </message>
    <message>
      <location filename="../core/report/content.py" />
      <source>US customary</source>
      <translation>Sistema de EE. UU.</translation>
    </message>
    <message>
      <location filename="../core/report/content.py" />
      <source>Set for the run</source>
      <translation>Fijado para la ejecución</translation>
    </message>
    <message>
      <location filename="../core/report/content.py" />
      <source>Field mapping</source>
      <translation>Asignación de campos</translation>
    </message>
    <message>
      <location filename="../core/report/content.py" />
      <source>Look-up</source>
      <translation>Tabla de consulta</translation>
    </message>
    <message>
      <location filename="../core/report/content.py" />
      <source>Own list</source>
      <translation>Lista propia</translation>
    </message>
    <message>
      <location filename="../core/report/content.py" />
      <source>Own chart</source>
      <translation>Gráfico propio</translation>
    </message>
    <message>
      <location filename="../core/report/content.py" />
      <source>This text is a machine translation from English.</source>
      <translation>Este texto es una traducción automática del inglés.</translation>
    </message>
    <message>
      <location filename="../core/report/package.py" />
      <source>A report must be .html or .xlsx, or in QGIS .pdf, not {path}.</source>
      <translation>Un informe debe ser .html o .xlsx, o en QGIS .pdf, no {path}.</translation>
    </message>
    <message>
      <location filename="../core/report/package.py" />
      <source>sheets must be one of {allowed}.</source>
      <translation>sheets debe ser uno de {allowed}.</translation>
    </message>
    <message>
      <location filename="../core/report/package.py" />
      <source>Rows that changed after their check, and are marked stale: {count}.</source>
      <translation>Filas que cambiaron tras su verificación, y se marcan como desactualizadas: {count}.</translation>
    </message>
    <message>
      <location filename="../core/report/package.py" />
      <source>{table} has no field "{field}".</source>
      <translation>{table} no tiene el campo "{field}".</translation>
    </message>
    <message>
      <location filename="../core/report/package.py" />
      <source>"{field}" has more than {limit} values.</source>
      <translation>"{field}" tiene más de {limit} valores.</translation>
    </message>
    <message>
      <location filename="../core/report/package.py" />
      <source>(no value)</source>
      <translation>(sin valor)</translation>
    </message>
    <message>
      <location filename="../core/report/record.py" />
      <source>field</source>
      <translation>campo</translation>
    </message>
    <message>
      <location filename="../core/report/record.py" />
      <source>look-up</source>
      <translation>por clase</translation>
    </message>
    <message>
      <location filename="../core/report/record.py" />
      <source>run</source>
      <translation>ejecución</translation>
    </message>
    <message>
      <location filename="../core/report/record.py" />
      <source>measured</source>
      <translation>medido</translation>
    </message>
    <message>
      <location filename="../core/report/record.py" />
      <source>entered</source>
      <translation>introducido</translation>
    </message>
    <message>
      <location filename="../core/report/record.py" />
      <source>assumed</source>
      <translation>supuesto</translation>
    </message>
    <message>
      <location filename="../core/report/record.py" />
      <source>bounded</source>
      <translation>acotado</translation>
    </message>
    <message>
      <location filename="../core/report/record.py" />
      <source>missing</source>
      <translation>falta</translation>
    </message>
    <message>
      <location filename="../core/report/record.py" />
      <source>At the least cover</source>
      <translation>Con el recubrimiento mínimo</translation>
    </message>
    <message>
      <location filename="../core/report/record.py" />
      <source>At the greatest cover</source>
      <translation>Con el recubrimiento máximo</translation>
    </message>
    <message>
      <location filename="../core/report/section.py" />
      <source>Cross-section</source>
      <translation>Sección transversal</translation>
    </message>
    <message>
      <location filename="../core/report/section.py" />
      <source>Track</source>
      <translation>Vía</translation>
    </message>
    <message>
      <location filename="../core/report/section.py" />
      <source>Road</source>
      <translation>Carretera</translation>
    </message>
    <message>
      <location filename="../core/report/section.py" />
      <source>Pipe {size}</source>
      <translation>Tubería {size}</translation>
    </message>
    <message>
      <location filename="../core/report/section.py" />
      <source>casing {size}</source>
      <translation>camisa {size}</translation>
    </message>
    <message>
      <location filename="../core/report/section.py" />
      <source>cover not known</source>
      <translation>recubrimiento desconocido</translation>
    </message>
    <message>
      <location filename="../core/report/section.py" />
      <source>cover {depth}</source>
      <translation>recubrimiento {depth}</translation>
    </message>
    <message>
      <location filename="../core/report/section.py" />
      <source>required cover {depth}</source>
      <translation>recubrimiento requerido {depth}</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Pipelines</source>
      <translation>Ductos</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Roads</source>
      <translation>Carreteras</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Railways</source>
      <translation>Ferrocarriles</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>There is no map: it needs the crossings' points, and matplotlib.</source>
      <translation>No hay mapa: se necesitan los puntos de los cruces y matplotlib.</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Utilisation along each pipeline</source>
      <translation>Utilización a lo largo de cada ducto</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>The dashed line is the limit. A crossing with no utilisation sits at 0, and one over 2 at the top.</source>
      <translation>La línea discontinua es el límite. Un cruce sin utilización aparece en 0, y uno que supera 2, en el borde superior.</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Schedule</source>
      <translation>Listado</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>No.</source>
      <translation>N.º</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Crossing</source>
      <translation>Cruce</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Size</source>
      <translation>Tamaño</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Util.</source>
      <translation>Util.</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Verdict</source>
      <translation>Veredicto</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Design basis</source>
      <translation>Base de diseño</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Every input came from a field, or was measured or assumed.</source>
      <translation>Todos los datos vienen de un campo, o se midieron o supusieron.</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Assumptions</source>
      <translation>Supuestos</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>A bounded input was not given: every admissible value was tried, and the worst is shown.</source>
      <translation>Un dato acotado es uno que no se indicó: se probaron todos los valores admisibles y se muestra el peor.</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Assumed</source>
      <translation>Se supone</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Crossings</source>
      <translation>Cruces</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Standards and charts</source>
      <translation>Normas y gráficos</translation>
    </message>
    <message>
      <location filename="../core/report/templates/corridor.html" />
      <source>Calculation sheets follow for {shown} of {total} crossings, those that need action first. A report for each pipeline has them all.</source>
      <translation>Siguen las hojas de cálculos de {shown} de {total} cruces, primero los que requieren acción. Un informe por ducto las incluye todas.</translation>
    </message>
    <message>
      <location filename="../core/report/templates/index.html" />
      <source>There are no crossings.</source>
      <translation>No hay cruces.</translation>
    </message>
    <message>
      <location filename="../core/report/templates/macros.html" />
      <source>Only {shown} of {total} are shown here. The XLSX report, or a report for each pipeline, has them all.</source>
      <translation>Aquí solo se muestran {shown} de {total}. El informe XLSX, o un informe por ducto, incluye la totalidad.</translation>
    </message>
    <message>
      <location filename="../core/report/templates/sheet.html" />
      <source>Calculation sheet</source>
      <translation>Hoja de cálculos</translation>
    </message>
    <message>
      <location filename="../core/report/templates/sheet.html" />
      <source>Remedy</source>
      <translation>Solución</translation>
    </message>
    <message>
      <location filename="../core/report/templates/sheet.html" />
      <source>Inputs</source>
      <translation>Datos</translation>
    </message>
    <message>
      <location filename="../core/report/templates/sheet.html" />
      <source>Source of cover</source>
      <translation>Origen del recubrimiento</translation>
    </message>
    <message>
      <location filename="../core/report/templates/sheet.html" />
      <source>Calculation</source>
      <translation>Cálculo</translation>
    </message>
    <message>
      <location filename="../core/report/templates/sheet.html" />
      <source>Step</source>
      <translation>Paso</translation>
    </message>
    <message>
      <location filename="../core/report/templates/sheet.html" />
      <source>Clause</source>
      <translation>Apartado</translation>
    </message>
    <message>
      <location filename="../core/report/templates/sheet.html" />
      <source>Working</source>
      <translation>Desarrollo</translation>
    </message>
    <message>
      <location filename="../core/report/templates/sheet.html" />
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <location filename="../core/report/templates/sheet.html" />
      <source>read at {arguments}</source>
      <translation>leído para {arguments}</translation>
    </message>
    <message>
      <location filename="../core/report/templates/sheet.html" />
      <source>Checks</source>
      <translation>Verificaciones</translation>
    </message>
    <message>
      <location filename="../core/report/templates/sheet.html" />
      <source>Check</source>
      <translation>Verificación</translation>
    </message>
    <message>
      <location filename="../core/report/templates/sheet.html" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../core/report/templates/sheet.html" />
      <source>Limit</source>
      <translation>Límite</translation>
    </message>
    <message>
      <location filename="../core/report/templates/sheet.html" />
      <source>Outcome</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <location filename="../core/report/templates/sheet.html" />
      <source>Advice</source>
      <translation>Recomendación</translation>
    </message>
    <message>
      <location filename="../core/report/templates/summary.html" />
      <source>Prepared by</source>
      <translation>Elaborado por</translation>
    </message>
    <message>
      <location filename="../core/report/templates/summary.html" />
      <source>Checked by</source>
      <translation>Verificado por</translation>
    </message>
    <message>
      <location filename="../core/report/templates/summary.html" />
      <source>Signature</source>
      <translation>Firma</translation>
    </message>
    <message>
      <location filename="../core/report/templates/summary.html" />
      <source>Missing data that would settle the most</source>
      <translation>Datos faltantes que resolverían más cruces</translation>
    </message>
    <message>
      <location filename="../core/report/templates/summary.html" />
      <source>Input</source>
      <translation>Dato</translation>
    </message>
    <message>
      <location filename="../core/report/templates/summary.html" />
      <source>Crossings that lack only this</source>
      <translation>Cruces a los que solo les falta este</translation>
    </message>
    <message>
      <location filename="../core/report/templates/summary.html" />
      <source>Crossings that lack it</source>
      <translation>Cruces a los que les falta</translation>
    </message>
    <message>
      <location filename="../core/report/templates/summary.html" />
      <source>Crossings that need action</source>
      <translation>Cruces que requieren acción</translation>
    </message>
    <message>
      <location filename="../core/report/templates/summary.html" />
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../core/report/templates/summary.html" />
      <source>None.</source>
      <translation>Ninguno.</translation>
    </message>
    <message>
      <location filename="../core/report/workbook.py" />
      <source>An XLSX report needs the Python package openpyxl.</source>
      <translation>Un informe XLSX necesita el paquete de Python openpyxl.</translation>
    </message>
    <message>
      <location filename="../core/report/workbook.py" />
      <source>Summary</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <location filename="../core/runs/checked.py" />
      <source>Its inputs or its verdict changed after it was checked.</source>
      <translation>Sus datos o su veredicto cambiaron después de verificarlo.</translation>
    </message>
    <message>
      <location filename="../core/runs/entered.py" />
      <source>Crossings that kept their entered values: {count}.</source>
      <translation>Cruces que conservaron sus valores introducidos: {count}.</translation>
    </message>
    <message>
      <location filename="../core/runs/entered.py" />
      <source>Crossing {crossing} has gone. Its entered values were: {values}.</source>
      <translation>El cruce {crossing} ya no existe. Sus valores introducidos eran: {values}.</translation>
    </message>
    <message>
      <location filename="../core/runs/entered.py" />
      <source>Crossing {crossing}: levels come from the pipe layer. Not carried over: {values}.</source>
      <translation>Cruce {crossing}: las cotas vienen de la capa de tuberías. No se conservaron: {values}.</translation>
    </message>
    <message>
      <location filename="../core/runs/entered.py" />
      <source>{table} is not a table of checked crossings.</source>
      <translation>{table} no es una tabla de cruces verificados.</translation>
    </message>
    <message>
      <location filename="../core/runs/find.py" />
      <source>Give a layer of roads, of railways, or both.</source>
      <translation>Indique una capa de carreteras, de ferrocarriles o ambas.</translation>
    </message>
    <message>
      <location filename="../core/runs/find.py" />
      <source>There are more than {limit} crossings. Check the corridor in parts.</source>
      <translation>Hay más de {limit} cruces. Verifique el corredor por partes.</translation>
    </message>
    <message>
      <location filename="../core/runs/gather.py" />
      <source>the pipe changes under the route, and this piece is the worse</source>
      <translation>la tubería cambia bajo la vía cruzada, y este tramo es el más desfavorable</translation>
    </message>
    <message>
      <location filename="../core/runs/gather.py" />
      <source>the pipe layer</source>
      <translation>la capa de tuberías</translation>
    </message>
    <message>
      <location filename="../core/runs/marks.py" />
      <source>Worst verdict</source>
      <translation>Peor veredicto</translation>
    </message>
    <message>
      <location filename="../core/runs/marks.py" />
      <source>Highest utilisation</source>
      <translation>Utilización máxima</translation>
    </message>
    <message>
      <location filename="../core/runs/marks.py" />
      <source>Crossings that lie on none of these pipes: {count}.</source>
      <translation>Cruces que no están en ninguna de estas tuberías: {count}.</translation>
    </message>
    <message>
      <location filename="../core/table/bookkeeping.py" />
      <source>the row's findings were cut short; find the crossings again</source>
      <translation>los hallazgos de la fila quedaron truncados; busque los cruces de nuevo</translation>
    </message>
    <message>
      <location filename="../core/table/columns.py" />
      <source>Utilisation</source>
      <translation>Utilización</translation>
    </message>
    <message>
      <location filename="../core/table/columns.py" />
      <source>Governing check</source>
      <translation>Verificación determinante</translation>
    </message>
    <message>
      <location filename="../core/table/columns.py" />
      <source>Inputs needed</source>
      <translation>Datos necesarios</translation>
    </message>
    <message>
      <location filename="../core/table/columns.py" />
      <source>outcome</source>
      <translation>resultado</translation>
    </message>
    <message>
      <location filename="../core/table/columns.py" />
      <source>utilisation</source>
      <translation>utilización</translation>
    </message>
    <message>
      <location filename="../core/table/columns.py" />
      <source>Profile</source>
      <translation>Perfil</translation>
    </message>
    <message>
      <location filename="../core/table/columns.py" />
      <source>Origins of inputs</source>
      <translation>Origen de los datos</translation>
    </message>
    <message>
      <location filename="../core/table/columns.py" />
      <source>Findings</source>
      <translation>Hallazgos</translation>
    </message>
    <message>
      <location filename="../core/table/columns.py" />
      <source>Inputs as checked</source>
      <translation>Datos al verificar</translation>
    </message>
    <message>
      <location filename="../core/table/grid.py" />
      <source>The last row, "{label}", is not a crossing, and was left out.</source>
      <translation>La última fila, "{label}", no es un cruce y se omitió.</translation>
    </message>
    <message>
      <location filename="../core/table/grid.py" />
      <source>the row has more cells than the header; a separator inside a value may need quotes</source>
      <translation>la fila tiene más celdas que el encabezado; un separador dentro de un valor puede necesitar comillas</translation>
    </message>
    <message>
      <location filename="../core/table/grid.py" />
      <source>The field "{field}" has another unit, {unit}, in the row below its name.</source>
      <translation>El campo "{field}" tiene otra unidad, {unit}, en la fila bajo su nombre.</translation>
    </message>
    <message>
      <location filename="../core/table/grid.py" />
      <source>The table has a row of units. Give each mapped field's unit too, as FIELD:UNIT.</source>
      <translation>La tabla tiene una fila de unidades. Indique también la unidad de cada campo asignado, como FIELD:UNIT.</translation>
    </message>
    <message>
      <location filename="../core/table/grid.py" />
      <source>{path} is not UTF-8, so letters in its names may be wrong. Save it as CSV UTF-8 if they are.</source>
      <translation>{path} no es UTF-8, por lo que puede haber letras erróneas en sus nombres. Si es así, guárdelo como CSV UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/table/grid.py" />
      <source>{path} has a quotation mark that is never closed.</source>
      <translation>{path} tiene unas comillas sin cerrar.</translation>
    </message>
    <message>
      <location filename="../core/table/grid.py" />
      <source>{path} has several layers ({names}). Choose one with |layername=.</source>
      <translation>{path} tiene varias capas ({names}). Elija una con |layername=.</translation>
    </message>
    <message>
      <location filename="../core/table/schedule.py" />
      <source>The rows of {table} were checked with different design bases. Give one, and check them again.</source>
      <translation>Las filas de {table} se verificaron con bases de diseño distintas. Indique una y verifíquelas de nuevo.</translation>
    </message>
    <message>
      <location filename="../core/table/schedule.py" />
      <source>{table} has more than {limit} rows.</source>
      <translation>{table} tiene más de {limit} filas.</translation>
    </message>
    <message>
      <location filename="../core/table/schedule.py" />
      <source>No field of {table} is a known input. Name them as od, wall or cover_ft are, or map them.</source>
      <translation>Ningún campo de {table} es un dato conocido. Deles nombres como od, wall o cover_ft, o asígnelos.</translation>
    </message>
    <message>
      <location filename="../core/table/schedule.py" />
      <source>Row {row}: its as_checked is damaged, so its edits cannot be told.</source>
      <translation>Fila {row}: su as_checked está dañado, por lo que no se pueden determinar sus cambios.</translation>
    </message>
    <message>
      <location filename="../core/table/schedule.py" />
      <source>{name} was changed after cover was measured; enter the cover too</source>
      <translation>{name} se cambió después de medir el recubrimiento; introduzca también el recubrimiento</translation>
    </message>
    <message>
      <location filename="../core/table/shapefile.py" />
      <source>{path} has cut field names, and {sidecar}, which gives them in full, is missing or damaged.</source>
      <translation>{path} tiene nombres de campo truncados, y {sidecar}, que los da completos, falta o está dañado.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>Find crossings</source>
      <translation>Buscar cruces</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>Finds each place where a pipe meets a road or railway, and measures its angle, station and cover. Fill in the result, then give it to Check a crossing table.</source>
      <translation>Busca cada lugar donde una tubería se encuentra con una carretera o un ferrocarril, y mide su ángulo, progresiva y recubrimiento. Complete el resultado y páselo a Verificar una tabla de cruces.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>Centre lines. Give roads, railways or both.</source>
      <translation>Ejes. Indique carreteras, ferrocarriles o ambos.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>Fields with the usual names are recognised; the log lists them.</source>
      <translation>Se reconocen los campos con los nombres habituales; el registro los enumera.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>Terrain (DEM)</source>
      <translation>Terreno (MDE)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>Ground levels, to measure cover over a pipe that has Z or inverts.</source>
      <translation>Cotas del terreno, para medir el recubrimiento de una tubería con Z o cotas de batea.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>Depth surveys</source>
      <translation>Sondeos de profundidad</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>Points with a field of cover or depth.</source>
      <translation>Puntos con un campo de recubrimiento o de profundidad.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>One point for each crossing. A GeoPackage keeps the style and the full field names.</source>
      <translation>Un punto por cruce. Un GeoPackage conserva el estilo y los nombres de campo completos.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>Check crossings</source>
      <translation>Verificar cruces</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>Finds each place where a pipe passes under a road or railway, and checks steel to API RP 1102 and 49 CFR 192.105 or 195.106, and concrete to IS 783.
Leave an input empty if the layer has a field for it. Otherwise type a value, with its unit if you like (324 mm), or a field's name.
A crossing passes only if it passes for every value of what was not given.</source>
      <translation>Busca cada lugar donde una tubería pasa bajo una carretera o un ferrocarril, y verifica el acero según API RP 1102 y 49 CFR 192.105 o 195.106, y el hormigón según IS 783.
Deje vacío un dato si la capa tiene un campo para él. Si no, escriba un valor, con su unidad si lo desea (324 mm), o el nombre de un campo.
Un cruce solo cumple si cumple para todos los valores de lo que no se indicó.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>Earlier result</source>
      <translation>Resultado anterior</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>Values that were entered on its crossings are carried over.</source>
      <translation>Se conservan los valores introducidos en sus cruces.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>A corridor report of the result; its extension picks the format.</source>
      <translation>Un informe del corredor con el resultado; su extensión determina el formato.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/marks.py" />
      <source>Mark pipelines with their verdicts</source>
      <translation>Marcar ductos con sus veredictos</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/marks.py" />
      <source>Gives each pipe the worst verdict, the highest utilisation and the counts of its crossings, in fields that start with pc_, and colours the lines to match.</source>
      <translation>Da a cada tubería el peor veredicto, la utilización máxima y los recuentos de sus cruces, en campos que empiezan por pc_, y colorea las líneas en consecuencia.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/marks.py" />
      <source>The pipes that were checked.</source>
      <translation>Las tuberías que se verificaron.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/marks.py" />
      <source>The result of a check.</source>
      <translation>El resultado de una verificación.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/marks.py" />
      <source>Checked crossings</source>
      <translation>Cruces verificados</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/marks.py" />
      <source>Write into the pipeline layer itself</source>
      <translation>Escribir en la propia capa de ductos</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/marks.py" />
      <source>Only the pc_ fields are added or changed, and no copy is made.</source>
      <translation>Solo se añaden o cambian los campos pc_, y no se hace ninguna copia.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/marks.py" />
      <source>Marked pipelines</source>
      <translation>Ductos marcados</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/marks.py" />
      <source>A copy of the pipes with their marks.</source>
      <translation>Una copia de las tuberías con sus marcas.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/marks.py" />
      <source>The layer {layer} is read-only. Mark a copy instead.</source>
      <translation>La capa {layer} es de solo lectura. Marque una copia en su lugar.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/marks.py" />
      <source>The layer {layer} is being edited. Stop editing it first.</source>
      <translation>La capa {layer} está en edición. Termine antes la edición.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/marks.py" />
      <source>The layer {layer} already has a field "{field}" of another type.</source>
      <translation>La capa {layer} ya tiene un campo "{field}" de otro tipo.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/report.py" />
      <source>Corridor report</source>
      <translation>Informe del corredor</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/report.py" />
      <source>Turns checked crossings into a report to sign: a summary, a map, the schedule, the design basis and a calculation sheet for each crossing.</source>
      <translation>Convierte los cruces verificados en un informe para firmar: un resumen, un mapa, el listado, la base de diseño y una hoja de cálculos por cruce.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/report.py" />
      <source>Only for the map.</source>
      <translation>Solo para el mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/report.py" />
      <source>If empty, the design basis's.</source>
      <translation>Si se deja vacío, el valor de la base de diseño.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/report.py" />
      <source>For every crossing</source>
      <translation>Para todos los cruces</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/report.py" />
      <source>For those that did not pass</source>
      <translation>Para los que no obtuvieron Cumple</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/report.py" />
      <source>None</source>
      <translation>Ninguna</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/report.py" />
      <source>Calculation sheets</source>
      <translation>Hojas de cálculos</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/report.py" />
      <source>In an HTML or PDF report.</source>
      <translation>En un informe HTML o PDF.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/report.py" />
      <source>Page size</source>
      <translation>Tamaño de página</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/report.py" />
      <source>Of a PDF report.</source>
      <translation>De un informe PDF.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/report.py" />
      <source>One report for each value of</source>
      <translation>Un informe por cada valor de</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/report.py" />
      <source>The reports go into a folder named as the output, with an index.</source>
      <translation>Los informes se guardan en una carpeta con el nombre de la salida, con un índice.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/report.py" />
      <source>Its extension picks the format.</source>
      <translation>Su extensión determina el formato.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/table.py" />
      <source>Check a crossing table</source>
      <translation>Verificar una tabla de cruces</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/table.py" />
      <source>Checks a crossing schedule, with or without geometry, or an earlier result whose inputs you have edited. A value that you type here fills only the rows that have none.</source>
      <translation>Verifica un listado de cruces, con o sin geometría, o un resultado anterior cuyos datos usted haya editado. Un valor que escriba aquí solo completa las filas que no tienen ninguno.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/table.py" />
      <source>Crossing table</source>
      <translation>Tabla de cruces</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/table.py" />
      <source>One row for each crossing, with fields such as route, od, wall, pressure, angle and cover.</source>
      <translation>Una fila por cruce, con campos como route, od, wall, pressure, angle y cover.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/table.py" />
      <source>The table with its verdicts.</source>
      <translation>La tabla con sus veredictos.</translation>
    </message>
    <message>
      <location filename="../plugin/dependencies.py" />
      <source>Run this in the OSGeo4W Shell, then restart QGIS:</source>
      <translation>Ejecute esto en OSGeo4W Shell y luego reinicie QGIS:</translation>
    </message>
    <message>
      <location filename="../plugin/dependencies.py" />
      <source>Run this with the Python that QGIS uses, then restart QGIS:</source>
      <translation>Ejecute esto con el Python que usa QGIS y luego reinicie QGIS:</translation>
    </message>
    <message>
      <location filename="../plugin/dependencies.py" />
      <source>Pipeline Crossings needs the Python packages {names}.</source>
      <translation>Pipeline Crossings necesita los paquetes de Python {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/dependencies.py" />
      <source>Set up…</source>
      <translation>Configurar…</translation>
    </message>
    <message>
      <location filename="../plugin/output.py" />
      <source>its extension names no format</source>
      <translation>su extensión no corresponde a ningún formato</translation>
    </message>
    <message>
      <location filename="../plugin/parameters.py" />
      <source>Of bare numbers and of the results. If not chosen, the design basis's, or else US.</source>
      <translation>De los números sin unidad y de los resultados. Si no se eligen, las de la base de diseño o, en su defecto, US.</translation>
    </message>
    <message>
      <location filename="../plugin/parameters.py" />
      <source>A field's name.</source>
      <translation>El nombre de un campo.</translation>
    </message>
    <message>
      <location filename="../plugin/parameters.py" />
      <source>A value, or a field's name.</source>
      <translation>Un valor, o el nombre de un campo.</translation>
    </message>
    <message>
      <location filename="../plugin/parameters.py" />
      <source>A saved set of field mappings, values and limits. What is set here outranks it.</source>
      <translation>Un conjunto guardado de asignaciones de campos, valores y límites. Lo que se fije aquí tiene prioridad sobre él.</translation>
    </message>
    <message>
      <location filename="../plugin/parameters.py" />
      <source>Save the design basis</source>
      <translation>Guardar la base de diseño</translation>
    </message>
    <message>
      <location filename="../plugin/parameters.py" />
      <source>This run's settings, to use again.</source>
      <translation>Los ajustes de esta ejecución, para volver a usarlos.</translation>
    </message>
    <message>
      <location filename="../plugin/parameters.py" />
      <source>{name} takes a value or a field, not an expression. Make a virtual field of the expression.</source>
      <translation>{name} admite un valor o un campo, no una expresión. Cree un campo virtual con la expresión.</translation>
    </message>
    <message>
      <location filename="../plugin/pdf.py" />
      <source>it cannot be opened</source>
      <translation>no se puede abrir</translation>
    </message>
    <message>
      <location filename="../plugin/pdf.py" />
      <source>Page {number} of {total}</source>
      <translation>Página {number} de {total}</translation>
    </message>
    <message>
      <location filename="../plugin/raster.py" />
      <source>The DEM {layer} cannot be read as a file of heights.</source>
      <translation>El MDE {layer} no se puede leer como un archivo de alturas.</translation>
    </message>
    <message>
      <location filename="../plugin/run.py" />
      <source>{name}: {layer} cannot be opened.</source>
      <translation>{name}: no se puede abrir {layer}.</translation>
    </message>
    <message>
      <location filename="../plugin/run.py" />
      <source>Two outputs are both {path}.</source>
      <translation>Dos salidas son el mismo archivo, {path}.</translation>
    </message>
    <message>
      <location filename="../plugin/sample.py" />
      <source>Sample terrain</source>
      <translation>Terreno de ejemplo</translation>
    </message>
    <message>
      <location filename="../plugin/sample.py" />
      <source>Sample roads</source>
      <translation>Carreteras de ejemplo</translation>
    </message>
    <message>
      <location filename="../plugin/sample.py" />
      <source>Sample railways</source>
      <translation>Ferrocarriles de ejemplo</translation>
    </message>
    <message>
      <location filename="../plugin/sample.py" />
      <source>Sample pipelines</source>
      <translation>Ductos de ejemplo</translation>
    </message>
    <message>
      <location filename="../plugin/styles.py" />
      <source>No crossing</source>
      <translation>Sin cruces</translation>
    </message>
    <message>
      <location filename="../ui/basis_editor.py" />
      <source>Road classes</source>
      <translation>Clases de carretera</translation>
    </message>
    <message>
      <location filename="../ui/basis_editor.py" />
      <source>Walls and charts</source>
      <translation>Espesores y gráficos</translation>
    </message>
    <message>
      <location filename="../ui/basis_editor.py" />
      <source>Use in this project</source>
      <translation>Usar en este proyecto</translation>
    </message>
    <message>
      <location filename="../ui/basis_editor.py" />
      <source>Open…</source>
      <translation>Abrir…</translation>
    </message>
    <message>
      <location filename="../ui/basis_editor.py" />
      <source>Save as…</source>
      <translation>Guardar como…</translation>
    </message>
    <message>
      <location filename="../ui/checks_view.py" />
      <source>{demand}, limit {limit}</source>
      <translation>{demand}, límite {limit}</translation>
    </message>
    <message>
      <location filename="../ui/checks_view.py" />
      <source>No chart was read for this crossing.</source>
      <translation>No se leyó ningún gráfico para este cruce.</translation>
    </message>
    <message>
      <location filename="../ui/crossing.py" />
      <source>The crossing is no longer in its layer.</source>
      <translation>El cruce ya no está en su capa.</translation>
    </message>
    <message>
      <location filename="../ui/crossing.py" />
      <source>The layer {layer} is read-only.</source>
      <translation>La capa {layer} es de solo lectura.</translation>
    </message>
    <message>
      <location filename="../ui/crossing.py" />
      <source>Check crossing</source>
      <translation>Verificar cruce</translation>
    </message>
    <message>
      <location filename="../ui/crossing.py" />
      <source>The layer {layer} did not take the change.</source>
      <translation>La capa {layer} no aceptó el cambio.</translation>
    </message>
    <message>
      <location filename="../ui/crossing.py" />
      <source>Crossings checked on the spot</source>
      <translation>Cruces verificados en el mapa</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>Its unit</source>
      <translation>Su unidad</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>Value for the run</source>
      <translation>Valor para la ejecución</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>As read</source>
      <translation>Valor leído</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>(no field)</source>
      <translation>(sin campo)</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>{fields} (found)</source>
      <translation>{fields} (detectado)</translation>
    </message>
    <message>
      <location filename="../ui/inputs_form.py" />
      <source>Also show the inputs that were not used</source>
      <translation>Mostrar también los datos no usados</translation>
    </message>
    <message>
      <location filename="../ui/layer_chooser.py" />
      <source>Which layers hold the corridor? The project will remember.</source>
      <translation>¿Qué capas contienen el corredor? El proyecto lo recordará.</translation>
    </message>
    <message>
      <location filename="../ui/main.py" />
      <source>Check crossings…</source>
      <translation>Verificar cruces…</translation>
    </message>
    <message>
      <location filename="../ui/main.py" />
      <source>Corridor report…</source>
      <translation>Informe del corredor…</translation>
    </message>
    <message>
      <location filename="../ui/main.py" />
      <source>Design basis…</source>
      <translation>Base de diseño…</translation>
    </message>
    <message>
      <location filename="../ui/main.py" />
      <source>Crossing panel</source>
      <translation>Panel del cruce</translation>
    </message>
    <message>
      <location filename="../ui/main.py" />
      <source>Load the sample corridor</source>
      <translation>Cargar el corredor de ejemplo</translation>
    </message>
    <message>
      <location filename="../ui/main.py" />
      <source>About</source>
      <translation>Acerca de</translation>
    </message>
    <message>
      <location filename="../ui/main.py" />
      <source>This corridor is made up. Right-click a crossing, and choose Check crossing here.</source>
      <translation>Este corredor es ficticio. Haga clic derecho en un cruce y elija Verificar cruce aquí.</translation>
    </message>
    <message>
      <location filename="../ui/map_menu.py" />
      <source>Check crossing here</source>
      <translation>Verificar cruce aquí</translation>
    </message>
    <message>
      <location filename="../ui/map_menu.py" />
      <source>Right-click the crossing on the map.</source>
      <translation>Haga clic derecho en el cruce sobre el mapa.</translation>
    </message>
    <message>
      <location filename="../ui/map_menu.py" />
      <source>No pipe meets a road or railway here.</source>
      <translation>Aquí ninguna tubería se encuentra con una carretera o un ferrocarril.</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>&amp;Checks</source>
      <translation>Veri&amp;ficaciones</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Sectio&amp;n</source>
      <translation>Secció&amp;n</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>&amp;Inputs</source>
      <translation>&amp;Datos</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Char&amp;ts</source>
      <translation>&amp;Gráficos</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>◀ Previous failing</source>
      <translation>◀ Fallo anterior</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Next failing ▶</source>
      <translation>Fallo siguiente ▶</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>&amp;Apply</source>
      <translation>&amp;Aplicar</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Put the changes into the layer, as one undo step</source>
      <translation>Pasar los cambios a la capa, como un solo paso de deshacer</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Reset</source>
      <translation>Restablecer</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Drop the changes</source>
      <translation>Descartar los cambios</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Export sheet…</source>
      <translation>Exportar hoja…</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Save this calculation sheet</source>
      <translation>Guardar esta hoja de cálculos</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Right-click a crossing on the map, and choose Check crossing here.</source>
      <translation>Haga clic derecho en un cruce del mapa y elija Verificar cruce aquí.</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Its inputs were edited after its check. Apply saves what they give now: {verdict}.</source>
      <translation>Sus datos se editaron tras su verificación. Aplicar guarda lo que dan ahora: {verdict}.</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>not applied</source>
      <translation>sin aplicar</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Try:</source>
      <translation>Pruebe:</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Applied. Save the layer's edits to keep it.</source>
      <translation>Aplicado. Guarde los cambios de la capa para conservarlo.</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>No crossing fails.</source>
      <translation>Ningún cruce tiene el veredicto No cumple.</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>There is no layer of checked crossings.</source>
      <translation>No hay ninguna capa de cruces verificados.</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>This sheet includes changes that were not applied to the layer.</source>
      <translation>Esta hoja incluye cambios que no se aplicaron a la capa.</translation>
    </message>
    <message>
      <location filename="../ui/rules_tabs.py" />
      <source>What each class of road or track stands for, where it has no field of its own. Under Carries traffic, put no for a class that carries none. The classes highway and railroad mean all of them.</source>
      <translation>Lo que representa cada clase de carretera o vía, cuando no tiene un campo propio. Escriba "no" en Tiene tráfico (traffic) para una clase sin tráfico. Las clases highway y railroad las abarcan todas.</translation>
    </message>
    <message>
      <location filename="../ui/rules_tabs.py" />
      <source>Your own reading of an API RP 1102 chart replaces ours: a row for each curve, with its points as x y; x y; and so on, in inches, feet and ksi as printed. The charts are {names}.</source>
      <translation>Su propia lectura de un gráfico de API RP 1102 sustituye a la nuestra: una fila por curva, con sus puntos como x y; x y; etc., en pulgadas, pies y ksi, como están impresos. Los gráficos son {names}.</translation>
    </message>
    <message>
      <location filename="../ui/rules_tabs.py" />
      <source>The walls that remedies may use, separated by semicolons; if empty, the commercial ones.</source>
      <translation>Los espesores que pueden usar las soluciones, separados por punto y coma; si se deja vacío, los comerciales.</translation>
    </message>
    <message>
      <location filename="../ui/rules_tabs.py" />
      <source>Walls</source>
      <translation>Espesores</translation>
    </message>
    <message>
      <location filename="../ui/rules_tabs.py" />
      <source>Chart</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <location filename="../ui/rules_tabs.py" />
      <source>Curve</source>
      <translation>Curva</translation>
    </message>
    <message>
      <location filename="../ui/rules_tabs.py" />
      <source>Points</source>
      <translation>Puntos</translation>
    </message>
    <message>
      <location filename="../ui/rules_tabs.py" />
      <source>The points of {name} must be pairs of numbers.</source>
      <translation>Los puntos de {name} deben ser pares de números.</translation>
    </message>
    <message>
      <location filename="../ui/spot.py" />
      <source>Zoom in to pick one crossing.</source>
      <translation>Acerque el mapa para elegir un solo cruce.</translation>
    </message>
  </context>
</TS>
