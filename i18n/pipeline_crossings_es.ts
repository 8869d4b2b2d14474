<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <extra-origin>Machine-translated from English; not reviewed by a person.</extra-origin>
  <context>
    <name>PipelineCrossings</name>
    <message>
      <location filename="../core/api.py" />
      <source>The overlay {layer} must be a data frame or a path.</source>
      <translation>La superposición {layer} debe ser un data frame o una ruta.</translation>
    </message>
    <message>
      <location filename="../core/api.py" />
      <source>basis must be the path of a design basis file.</source>
      <translation>basis debe ser la ruta de un archivo de base de diseño.</translation>
    </message>
    <message>
      <location filename="../core/api.py" />
      <source>This table was read from a shapefile, which cuts names and texts. Give the shapefile's path.</source>
      <translation>Esta tabla se leyó de un shapefile, que recorta nombres y textos. Indique la ruta del shapefile.</translation>
    </message>
    <message>
      <location filename="../core/checks/assessment.py" />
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
      <source>inside_diameter and diameter are different sizes; correct one of them</source>
      <translation>inside_diameter y diameter son tamaños distintos; corrija uno de ellos</translation>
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
      <source>The pipe has been removed.</source>
      <translation>La tubería ha sido retirada.</translation>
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
      <source>route is highway, but its class is a railway's.</source>
      <translation>route es highway, pero su clase es de ferrocarril.</translation>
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
      <source>Every check that had data holds; not_checked lists the rest.</source>
      <translation>Se cumplen todas las verificaciones que tenían datos; not_checked enumera las demás.</translation>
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
      <source>wall is not that of the schedule; correct one of them</source>
      <translation>wall no es el espesor de la cédula (schedule); corrija uno de los dos</translation>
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
      <location filename="../core/checks/trials.py" />
      <source>That alone will not give a pass: {reason}</source>
      <translation>Eso solo no basta para cumplir: {reason}</translation>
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
      <source>a line layer: a path, or path|layername=x|subset=SQL</source>
      <translation>una capa de líneas: una ruta, o ruta|layername=x|subset=SQL</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>a crossing schedule or an earlier result</source>
      <translation>un listado de cruces o un resultado anterior</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>a line layer; repeat it for more</source>
      <translation>una capa de líneas; repita la opción para añadir más</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>rasters of ground levels: tiles, a folder or a pattern</source>
      <translation>rásteres de cotas del terreno: teselas, una carpeta o un patrón</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>a point layer of depths of cover</source>
      <translation>una capa de puntos con profundidades de recubrimiento</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>a table, or lines, polygons or manholes, that feed inputs; repeat it for more</source>
      <translation>una tabla, o líneas, polígonos o pozos de registro, que aportan datos; repita la opción para añadir más</translation>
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
      <source>show how the data will be read, and what is missing</source>
      <translation>mostrar cómo se leerán los datos y qué falta</translation>
    </message>
    <message>
      <location filename="../core/cli.py" />
      <source>save a draft design basis</source>
      <translation>guardar un borrador de la base de diseño</translation>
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
      <source>A design basis must be a .json file, not {path}.</source>
      <translation>Una base de diseño debe ser un archivo .json, no {path}.</translation>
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
      <location filename="../core/cover/beside.py" />
      <source>a ditch may be narrower than the DEM's cells</source>
      <translation>una cuneta puede ser más estrecha que las celdas del MDE</translation>
    </message>
    <message>
      <location filename="../core/cover/beside.py" />
      <source>{name}: part of the right-of-way has no level</source>
      <translation>{name}: parte del derecho de vía no tiene cota</translation>
    </message>
    <message>
      <location filename="../core/cover/beside.py" />
      <source>by the DEM, cover beside the route may fall to {value}; give row_width, or enter cover_ditch</source>
      <translation>según el MDE, el recubrimiento junto a la vía cruzada puede bajar a {value}; indique row_width o introduzca cover_ditch</translation>
    </message>
    <message>
      <location filename="../core/cover/beside.py" />
      <source>cover falls to {value} further from the route; give row_width if that is in the right-of-way</source>
      <translation>el recubrimiento baja a {value} más lejos de la vía cruzada; indique row_width si eso queda en el derecho de vía</translation>
    </message>
    <message>
      <location filename="../core/cover/beside.py" />
      <source>Crossings with little cover some way from the route: {count}. Give row_width to have it checked.</source>
      <translation>Cruces con poco recubrimiento a cierta distancia de la vía cruzada: {count}. Indique row_width para que se verifique.</translation>
    </message>
    <message>
      <location filename="../core/cover/datums.py" />
      <source>the pipe's levels are on {pipes} and the ground's on {ground}, so set datum_offset</source>
      <translation>las cotas de la tubería están referidas a {pipes} y las del terreno a {ground}, así que fije datum_offset</translation>
    </message>
    <message>
      <location filename="../core/cover/datums.py" />
      <source>The ground levels of the pipes that cross stand a median of {offset} above the DEM.</source>
      <translation>Las cotas de terreno de las tuberías que cruzan están {offset} (mediana) por encima del MDE.</translation>
    </message>
    <message>
      <location filename="../core/cover/datums.py" />
      <source>If their datum differs, set datum_offset to {value}.</source>
      <translation>Si su datum es distinto, fije datum_offset en {value}.</translation>
    </message>
    <message>
      <location filename="../core/cover/datums.py" />
      <source>the pipe's ground levels disagree with the DEM here; check the whole corridor, or datum_offset</source>
      <translation>las cotas de terreno de la tubería discrepan del MDE aquí; verifique todo el corredor, o datum_offset</translation>
    </message>
    <message>
      <location filename="../core/cover/datums.py" />
      <source>the pipes' ground levels disagree with the DEM throughout; check datum_offset and dem_unit</source>
      <translation>las cotas de terreno de las tuberías discrepan del MDE en general; verifique datum_offset y dem_unit</translation>
    </message>
    <message>
      <location filename="../core/cover/datums.py" />
      <source>the pipes' ground levels disagree with the DEM, so check datum_offset</source>
      <translation>las cotas de terreno de las tuberías no concuerdan con el MDE, así que revise datum_offset</translation>
    </message>
    <message>
      <location filename="../core/cover/dem_error.py" />
      <source>the DEM's heights are rounded to {size}</source>
      <translation>las alturas del MDE están redondeadas a {size}</translation>
    </message>
    <message>
      <location filename="../core/cover/dem_error.py" />
      <source>the DEM's cells of {size} are too coarse to measure cover</source>
      <translation>las celdas de {size} del MDE son demasiado grandes para medir el recubrimiento</translation>
    </message>
    <message>
      <location filename="../core/cover/dem_error.py" />
      <source>the DEM's cells of {size} are coarse for this route</source>
      <translation>las celdas de {size} del MDE son demasiado grandes para esta vía cruzada</translation>
    </message>
    <message>
      <location filename="../core/cover/estimate.py" />
      <source>part of the pipe under the route is far from any survey point; enter {name}</source>
      <translation>parte de la tubería bajo la vía cruzada está lejos de todo punto de sondeo; introduzca {name}</translation>
    </message>
    <message>
      <location filename="../core/cover/estimate.py" />
      <source>the verdict changes within the error of {name}: {causes}</source>
      <translation>el veredicto cambia dentro del margen de error de {name}: {causes}</translation>
    </message>
    <message>
      <location filename="../core/cover/estimate.py" />
      <source>the sources disagree: by {source}, cover is {range}; enter the cover</source>
      <translation>las fuentes no concuerdan: según {source}, el recubrimiento es de {range}; introduzca el recubrimiento</translation>
    </message>
    <message>
      <location filename="../core/cover/estimate.py" />
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <location filename="../core/cover/estimate.py" />
      <source>{name} measures {value}; wrong vertical units or a different datum are the likely causes</source>
      <translation>{name} mide {value}; las causas probables son unidades verticales erróneas o un datum distinto</translation>
    </message>
    <message>
      <location filename="../core/cover/gauge.py" />
      <source>the crossing is off the DEM, or on cells with no data</source>
      <translation>el cruce está fuera del MDE, o en celdas sin datos</translation>
    </message>
    <message>
      <location filename="../core/cover/gauge.py" />
      <source>part of the ground has no level</source>
      <translation>parte del terreno no tiene cota</translation>
    </message>
    <message>
      <location filename="../core/cover/gauge.py" />
      <source>part of the pipe under the route has no level or no diameter</source>
      <translation>parte de la tubería bajo la vía cruzada no tiene cota o no tiene diámetro</translation>
    </message>
    <message>
      <location filename="../core/cover/gauge.py" />
      <source>cover to the casing needs casing_od and od</source>
      <translation>el recubrimiento sobre la camisa necesita casing_od y od</translation>
    </message>
    <message>
      <location filename="../core/cover/gauge.py" />
      <source>the DEM</source>
      <translation>el MDE</translation>
    </message>
    <message>
      <location filename="../core/cover/gauge.py" />
      <source>the route's Z</source>
      <translation>la Z de la vía cruzada</translation>
    </message>
    <message>
      <location filename="../core/cover/gauge.py" />
      <source>the pipe's ground levels</source>
      <translation>las cotas de terreno de la tubería</translation>
    </message>
    <message>
      <location filename="../core/cover/gauge.py" />
      <source>the pipe's Z was taken as its top, so set z_is</source>
      <translation>la Z de la tubería se tomó como su parte superior, así que fije z_is</translation>
    </message>
    <message>
      <location filename="../core/cover/gauge.py" />
      <source>the pipe's Z and its inverts disagree</source>
      <translation>la Z de la tubería y sus cotas de batea no concuerdan</translation>
    </message>
    <message>
      <location filename="../core/cover/gauge.py" />
      <source>the line may be drawn against the flow</source>
      <translation>la línea puede estar dibujada en sentido contrario al flujo</translation>
    </message>
    <message>
      <location filename="../core/cover/gauge.py" />
      <source>no ground level is near the route</source>
      <translation>no hay ninguna cota de terreno cerca de la vía cruzada</translation>
    </message>
    <message>
      <location filename="../core/cover/heights.py" />
      <source>the heights were taken in {unit}, unlike the run's lengths, so set {name}</source>
      <translation>las alturas se tomaron en {unit}, a diferencia de las longitudes de la ejecución, así que fije {name}</translation>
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
      <source>the pipe ends under the route, so part of its cover is not known</source>
      <translation>la tubería termina bajo la vía cruzada, por lo que se desconoce parte de su recubrimiento</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>the ground shows that the line is drawn against the flow</source>
      <translation>el terreno muestra que la línea está dibujada en sentido contrario al flujo</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>the pipe's top is set by a wall from the class table</source>
      <translation>la parte superior de la tubería se fija con un espesor de la tabla de clases</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>the DEM shows an embankment of {height}, and only the least cover is given; enter cover_max</source>
      <translation>el MDE muestra un terraplén de {height}, y solo se indica el recubrimiento mínimo; introduzca cover_max</translation>
    </message>
    <message>
      <location filename="../core/cover/measure.py" />
      <source>cover by {source} is too doubtful to compare</source>
      <translation>el recubrimiento según {source} es demasiado dudoso para compararlo</translation>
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
      <location filename="../core/cover/survey.py" />
      <source>no survey point lies under the route</source>
      <translation>no hay ningún punto de sondeo bajo la vía cruzada</translation>
    </message>
    <message>
      <location filename="../core/cover/survey.py" />
      <source>the survey's depths were taken to the pipe's top, so set depth_to</source>
      <translation>las profundidades del sondeo se tomaron hasta la parte superior de la tubería, así que fije depth_to</translation>
    </message>
    <message>
      <location filename="../core/cover/survey.py" />
      <source>a survey point cannot be read ({fault}); enter the cover</source>
      <translation>no se puede leer un punto de sondeo ({fault}); introduzca el recubrimiento</translation>
    </message>
    <message>
      <location filename="../core/cover/survey.py" />
      <source>a depth to the centre or the invert needs the size of the pipe and of any casing</source>
      <translation>una profundidad al eje o a la batea requiere el diámetro de la tubería y el de la camisa, si la hay</translation>
    </message>
    <message>
      <location filename="../core/cover/survey.py" />
      <source>the survey</source>
      <translation>el sondeo</translation>
    </message>
    <message>
      <location filename="../core/cover/survey_points.py" />
      <source>cover in the right-of-way is known only at the survey's points; enter cover_row</source>
      <translation>el recubrimiento en el derecho de vía solo se conoce en los puntos de sondeo; introduzca cover_row</translation>
    </message>
    <message>
      <location filename="../core/cover/survey_points.py" />
      <source>a survey point beside the route has less cover than {name}; enter it</source>
      <translation>un punto de sondeo junto a la vía cruzada tiene menos recubrimiento que {name}; introdúzcalo</translation>
    </message>
    <message>
      <location filename="../core/cover/widths.py" />
      <source>width = {width}, since what is given is too narrow for the lanes or tracks, or cannot be read</source>
      <translation>width = {width}, ya que el valor indicado es demasiado estrecho para los carriles o las vías, o no se puede leer</translation>
    </message>
    <message>
      <location filename="../core/cover/widths.py" />
      <source>the width is too narrow for the lanes or tracks; enter the width</source>
      <translation>el ancho es insuficiente para los carriles o las vías; introduzca el ancho</translation>
    </message>
    <message>
      <location filename="../core/cover/widths.py" />
      <source>the lanes do not give the width closely enough; enter the width</source>
      <translation>los carriles no dan el ancho con suficiente precisión; introduzca el ancho</translation>
    </message>
    <message>
      <location filename="../core/cover/widths.py" />
      <source>{width}, for {count} tracks</source>
      <translation>{width}, para {count} vías</translation>
    </message>
    <message>
      <location filename="../core/cover/widths.py" />
      <source>{width}, for {count} lanes</source>
      <translation>{width}, para {count} carriles</translation>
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
      <source>has several meanings ({meanings}); say which in the basis's codes</source>
      <translation>tiene varios significados ({meanings}); indique cuál en los códigos de la base de diseño</translation>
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
      <source>{layer}: {remark}. Map {name}, or switch it off with {name}=.</source>
      <translation>{layer}: {remark}. Asigne {name}, o desactívelo con {name}=.</translation>
    </message>
    <message>
      <location filename="../core/inputs/reading.py" />
      <source>{layer}: {name} from the field "{field}"</source>
      <translation>{layer}: {name} del campo "{field}"</translation>
    </message>
    <message>
      <location filename="../core/inputs/reading.py" />
      <source> (units in "{field}")</source>
      <translation> (unidades en "{field}")</translation>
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
      <source>the field "{field}" has a code with two meanings; say which in the basis's codes</source>
      <translation>el campo "{field}" tiene un código con dos significados; indique cuál en los códigos de la base de diseño</translation>
    </message>
    <message>
      <location filename="../core/inputs/reading.py" />
      <source>the field "{field}" only makes sense in {unit}</source>
      <translation>el campo "{field}" solo tiene sentido en {unit}</translation>
    </message>
    <message>
      <location filename="../core/inputs/set_aside.py" />
      <source>the field "{field}" may bear on {name}, and was not used</source>
      <translation>el campo "{field}" puede influir en {name}, y no se usó</translation>
    </message>
    <message>
      <location filename="../core/inputs/set_aside.py" />
      <source>the field "{field}" was not used, and as {name} it would end this pass; map {name}, or switch it off</source>
      <translation>el campo "{field}" no se usó, y tomado como {name} el cruce dejaría de cumplir; asigne {name} o desactívelo</translation>
    </message>
    <message>
      <location filename="../core/inputs/set_aside.py" />
      <source>the field for {name} holds 0, which may mean not known, and the run's value would end this pass</source>
      <translation>el campo de {name} contiene 0, que puede significar desconocido, y con el valor de la ejecución el cruce dejaría de cumplir</translation>
    </message>
    <message>
      <location filename="../core/inputs/set_aside.py" />
      <source>the field for {name} held 0, and the run's value stood in</source>
      <translation>el campo de {name} contenía 0, y se usó en su lugar el valor de la ejecución</translation>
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
      <source>Whether the pipe crosses the line, only touches it, runs along it, or lies beneath the road beside it.</source>
      <translation>Si la tubería cruza la línea, solo la toca, discurre a lo largo de ella o queda a su lado bajo la carretera.</translation>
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
      <source>From measure</source>
      <translation>Medida inicial</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>In an overlay's table: where a row's range begins along the pipe.</source>
      <translation>En la tabla de una superposición: dónde empieza el tramo de una fila a lo largo de la tubería.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>To measure</source>
      <translation>Medida final</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>In an overlay's table: where it ends.</source>
      <translation>En la tabla de una superposición: dónde termina.</translation>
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
      <source>Status</source>
      <translation>Estado</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>A pipe that has been removed is not checked.</source>
      <translation>Una tubería que ha sido retirada no se verifica.</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Lanes</source>
      <translation>Carriles</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>They give the road's width where none is stated.</source>
      <translation>Dan el ancho de la carretera cuando no se indica.</translation>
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
      <source>Installation</source>
      <translation>Instalación</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>How the pipe was laid; hdd is a directional drill.</source>
      <translation>Cómo se instaló la tubería; hdd es una perforación dirigida.</translation>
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
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>The methods cover only circular pipes.</source>
      <translation>Los métodos solo contemplan tuberías circulares.</translation>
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
      <source>Level that a survey's depth gives</source>
      <translation>Referencia de la profundidad del sondeo</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Which level of the pipe a survey's depths reach. A field named for cover is to the top.</source>
      <translation>Hasta qué cota de la tubería llegan las profundidades de un sondeo. Un campo con nombre de recubrimiento se mide hasta la parte superior.</translation>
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
      <location filename="../core/inputs/shared.py" />
      <source>Pipes beneath the road</source>
      <translation>Tuberías bajo la carretera</translation>
    </message>
    <message>
      <location filename="../core/inputs/shared.py" />
      <source>Whether a pipe under the road's width that never meets its centre line gets a row; yes if not set.</source>
      <translation>Si se crea una fila para una tubería que queda bajo el ancho de la carretera sin llegar a su eje; yes por defecto.</translation>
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
      <location filename="../core/inputs/unit_doubts.py" />
      <source>the unit of the field "{field}" cannot be told; map it as {name}={field}:UNIT</source>
      <translation>no se puede determinar la unidad del campo "{field}"; asígnelo como {name}={field}:UNIT</translation>
    </message>
    <message>
      <location filename="../core/inputs/unit_doubts.py" />
      <source>the field "{field}" has no unit, and it matters whether {value} is in {units}; map it as {name}={field}:UNIT</source>
      <translation>el campo "{field}" no tiene unidad, e importa si {value} está en {units}; asígnelo como {name}={field}:UNIT</translation>
    </message>
    <message>
      <location filename="../core/inputs/unit_doubts.py" />
      <source> or </source>
      <translation> o </translation>
    </message>
    <message>
      <location filename="../core/layers/addresses.py" />
      <source>{path} is an EPANET or SWMM model, not a GIS layer. Export its pipes or conduits as a GeoPackage or a shapefile of lines, and give that.</source>
      <translation>{path} es un modelo de EPANET o SWMM, no una capa SIG. Exporte sus tuberías o conductos como GeoPackage o shapefile de líneas, e indique ese archivo.</translation>
    </message>
    <message>
      <location filename="../core/layers/addresses.py" />
      <source>{path} is LandXML, not a GIS layer. Export its pipe network from the design program as a GeoPackage or a shapefile of lines, and give that.</source>
      <translation>{path} es LandXML, no una capa SIG. Exporte su red de tuberías desde el programa de diseño como GeoPackage o shapefile de líneas, e indique ese archivo.</translation>
    </message>
    <message>
      <location filename="../core/layers/addresses.py" />
      <source>{path} is a map project or a layer's style, and holds no data. Give the file that its layer reads.</source>
      <translation>{path} es un proyecto de mapa o el estilo de una capa, y no contiene datos. Indique el archivo que lee su capa.</translation>
    </message>
    <message>
      <location filename="../core/layers/addresses.py" />
      <source>{path} has no layer named "{layer}". Its layers: {names}.</source>
      <translation>{path} no tiene ninguna capa llamada "{layer}". Sus capas: {names}.</translation>
    </message>
    <message>
      <location filename="../core/layers/addresses.py" />
      <source>{path} holds no layer of features.</source>
      <translation>{path} no contiene ninguna capa de entidades.</translation>
    </message>
    <message>
      <location filename="../core/layers/addresses.py" />
      <source>{path} has several layers ({names}). Choose one with |layername=.</source>
      <translation>{path} tiene varias capas ({names}). Elija una con |layername=.</translation>
    </message>
    <message>
      <location filename="../core/layers/addresses.py" />
      <source>Cannot read {path}: {cause}.</source>
      <translation>No se puede leer {path}: {cause}.</translation>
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
      <source>The file {path} does not exist.</source>
      <translation>El archivo {path} no existe.</translation>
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
      <location filename="../core/layers/inspection.py" />
      <source>mapped</source>
      <translation>asignado</translation>
    </message>
    <message>
      <location filename="../core/layers/inspection.py" />
      <source>its name</source>
      <translation>su nombre</translation>
    </message>
    <message>
      <location filename="../core/layers/inspection.py" />
      <source>its values</source>
      <translation>sus valores</translation>
    </message>
    <message>
      <location filename="../core/layers/inspection.py" />
      <source>its words and values</source>
      <translation>sus palabras y valores</translation>
    </message>
    <message>
      <location filename="../core/layers/inspection.py" />
      <source>{evidence}; it fills the gaps of a better field</source>
      <translation>{evidence}; completa los vacíos de un campo mejor</translation>
    </message>
    <message>
      <location filename="../core/layers/mosaic.py" />
      <source>No tile of a DEM, such as a .tif file, is in {path}.</source>
      <translation>En {path} no hay ninguna tesela de un MDE, como un archivo .tif.</translation>
    </message>
    <message>
      <location filename="../core/layers/mosaic.py" />
      <source>their coordinate reference systems</source>
      <translation>sus sistemas de referencia de coordenadas</translation>
    </message>
    <message>
      <location filename="../core/layers/mosaic.py" />
      <source>the unit or datum of their heights</source>
      <translation>la unidad o el datum de sus alturas</translation>
    </message>
    <message>
      <location filename="../core/layers/mosaic.py" />
      <source>the size of their cells</source>
      <translation>el tamaño de sus celdas</translation>
    </message>
    <message>
      <location filename="../core/layers/mosaic.py" />
      <source>where their cells start</source>
      <translation>el origen de sus celdas</translation>
    </message>
    <message>
      <location filename="../core/layers/mosaic.py" />
      <source>The DEM's tiles {first} and {other} differ in {fault}. Warp them to one grid, or check each apart.</source>
      <translation>Las teselas {first} y {other} del MDE difieren en {fault}. Reproyéctelas a una misma malla, o verifique cada una por separado.</translation>
    </message>
    <message>
      <location filename="../core/layers/osm.py" />
      <source>{layer} is raw OpenStreetMap data. Its pipelines and culverts are the pipes: {count}.</source>
      <translation>{layer} contiene datos de OpenStreetMap sin procesar. Sus ductos y alcantarillas son las tuberías: {count}.</translation>
    </message>
    <message>
      <location filename="../core/layers/osm.py" />
      <source>{layer} is raw OpenStreetMap data. Its lines with a highway tag are the roads: {count}.</source>
      <translation>{layer} contiene datos de OpenStreetMap sin procesar. Sus líneas con la etiqueta highway son las carreteras: {count}.</translation>
    </message>
    <message>
      <location filename="../core/layers/osm.py" />
      <source>{layer} is raw OpenStreetMap data. Its lines with a railway tag are the railways: {count}.</source>
      <translation>{layer} contiene datos de OpenStreetMap sin procesar. Sus líneas con la etiqueta railway son los ferrocarriles: {count}.</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/measures.py" />
      <source>The overlay {layer} has no geometry and no field that names the pipe. Name or map one as pipe_id.</source>
      <translation>La superposición {layer} no tiene geometría ni un campo que identifique la tubería. Nombre o asigne uno como pipe_id.</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/measures.py" />
      <source>The overlay {layer} has the field "{field}", but no range. Map measure_from and measure_to.</source>
      <translation>La superposición {layer} tiene el campo "{field}", pero ningún tramo. Asigne measure_from y measure_to.</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>ranges along the pipes</source>
      <translation>tramos a lo largo de las tuberías</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>points by their measures</source>
      <translation>puntos situados por sus medidas</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>rows for whole pipes</source>
      <translation>filas para tuberías completas</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>rows that the pipes' ends name</source>
      <translation>filas a las que remiten los extremos de las tuberías</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>lines on the pipes</source>
      <translation>líneas sobre las tuberías</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>polygons</source>
      <translation>polígonos</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>points</source>
      <translation>puntos</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>attributes</source>
      <translation>atributos</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>casings</source>
      <translation>camisas</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>drilled sections</source>
      <translation>tramos perforados</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>pavement, which gives width</source>
      <translation>pavimento, que da width</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>right-of-way, which gives row_width</source>
      <translation>derecho de vía, que da row_width</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>manholes, for both ends of a pipe</source>
      <translation>pozos de registro, para ambos extremos de una tubería</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>depth surveys</source>
      <translation>sondeos de profundidad</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>an overlay of {subject}, as {form}</source>
      <translation>una superposición de {subject}, en forma de {form}</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>correct the field {fields} of {layer}</source>
      <translation>corrija el campo {fields} de {layer}</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>, or say what it means in the basis's codes</source>
      <translation>, o indique qué significa en los códigos de la base de diseño</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>{layer}: cells that cannot be read: {count}. The first: {fault}.</source>
      <translation>{layer}: celdas que no se pueden leer: {count}. La primera: {fault}.</translation>
    </message>
    <message>
      <location filename="../core/layers/overlays/overlay.py" />
      <source>{layer}: this overlay feeds nothing, as it has no rows or no known field. Map a field.</source>
      <translation>{layer}: esta superposición no aporta nada, pues no tiene filas o ningún campo conocido. Asigne un campo.</translation>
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
      <source>If each point is a crossing, give it to Check a crossing table, or as --table.</source>
      <translation>Si cada punto es un cruce, use la capa en Verificar una tabla de cruces, o con --table.</translation>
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
      <location filename="../core/layers/stack.py" />
      <source>{layer}: its Z is not used, as it may be in another unit or datum than that of {first}.</source>
      <translation>{layer}: no se usa su Z, pues puede estar en una unidad o un datum distintos de los de {first}.</translation>
    </message>
    <message>
      <location filename="../core/layers/twice.py" />
      <source>The same lines are both pipes, in {pipes}, and roads or railways, in {routes}: {count}. Filter each layer to its own with |subset=, or with Filter in QGIS.</source>
      <translation>Las mismas líneas son a la vez tuberías, en {pipes}, y carreteras o ferrocarriles, en {routes}: {count}. Filtre cada capa para dejar solo las suyas con |subset=, o con Filtrar en QGIS.</translation>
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
      <location filename="../core/methods/is783/advice.py" />
      <source>The imperfect trench's loose filling comes within {depth} of the surface, which may settle over it.</source>
      <translation>El relleno suelto de la zanja imperfecta llega a {depth} o menos de la superficie, que puede asentarse sobre él.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>traffic (IS 783 9)</source>
      <translation>tráfico (IS 783 9)</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>surcharge (IS 783 8)</source>
      <translation>sobrecarga (IS 783 8)</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>internal pressure (IS 783 13)</source>
      <translation>presión interna (IS 783 13)</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>anchors on a slope (IS 783 15.4.3)</source>
      <translation>anclajes en pendiente (IS 783 15.4.3)</translation>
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
      <source>is too thin for concrete</source>
      <translation>es demasiado delgado para hormigón</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>leaves no room for a wall</source>
      <translation>no deja espacio para la pared</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>is not the inside diameter and two walls</source>
      <translation>no es el diámetro interior más dos espesores</translation>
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
      <source>a trench wider than {width} bears on the pipe no more than at that width, or as a projection (A-3)</source>
      <translation>una zanja de más de {width} de ancho no carga la tubería más que con ese ancho, o que en proyección (A-3)</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>A pressure pipe needs its working pressure, or 0.</source>
      <translation>Una tubería a presión necesita su presión de trabajo, o 0.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>with no wall given, the bore alone spreads the wheel (9.1)</source>
      <translation>al no indicarse el espesor, la carga de la rueda se reparte solo en el diámetro interior (9.1)</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>the safe end</source>
      <translation>el extremo seguro</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>an imperfect trench is as wide as the pipe (A-4.1)</source>
      <translation>una zanja imperfecta tiene el ancho de la tubería (A-4.1)</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>with no trench dug over it, the pipe is in positive projection (A-4.1)</source>
      <translation>sin una zanja excavada sobre ella, la tubería está en proyección positiva (A-4.1)</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/assumptions.py" />
      <source>a cradle's projection ratio is 0.75 (B-9.2)</source>
      <translation>la relación de proyección de una cuna es 0.75 (B-9.2)</translation>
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
      <location filename="../core/methods/is783/doubts.py" />
      <source>IS 783 covers circular pipes only; this one is worked as a circle.</source>
      <translation>IS 783 solo contempla tuberías circulares; esta se calcula como circular.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/doubts.py" />
      <source>IS 783 is for pipe in a trench or under fill, and this one is drilled.</source>
      <translation>IS 783 es para tuberías en zanja o bajo relleno, y esta se instaló por perforación.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/doubts.py" />
      <source>The class's test load is unconfirmed; enter the maker's figure as test_load.</source>
      <translation>La carga de ensayo de la clase no está confirmada; introduzca la del fabricante como test_load.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/doubts.py" />
      <source>Class {name} is not made for pressure.</source>
      <translation>La clase {name} no se fabrica para trabajar a presión.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/doubts.py" />
      <source>Table 2 has no impact factor under 600 mm of cover; its first is used.</source>
      <translation>La Tabla 2 no da un factor de impacto con menos de 600 mm de recubrimiento; se usa el primero.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/doubts.py" />
      <source>One unconfirmed axle stands for the train; enter the railway's wheel_load.</source>
      <translation>Un solo eje, sin confirmar, representa al tren; introduzca el valor de wheel_load del ferrocarril.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/doubts.py" />
      <source>The wheel_load or load_type is not a train's; enter the railway's axle load, with the type rail.</source>
      <translation>El valor de wheel_load o load_type no es el de un tren; introduzca la carga por eje del ferrocarril, con el tipo rail.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/doubts.py" />
      <source>The unit_weight is under that of the loosest fill, {least} (4.1).</source>
      <translation>El valor de unit_weight es menor que el del relleno más suelto, {least} (4.1).</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/doubts.py" />
      <source>No fill has a k_mu over {greatest} (4.1, Fig. 4).</source>
      <translation>Ningún relleno tiene un k_mu mayor que {greatest} (4.1, Fig. 4).</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/doubts.py" />
      <source>Type B bedding is for a projection ratio of 0.7 or less (B-11, B-12).</source>
      <translation>La cama de tipo B es para una relación de proyección de 0.7 o menos (B-11, B-12).</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/doubts.py" />
      <source>Type A bedding is for a projection ratio of 0.75, and no more (B-9.2, B-10.2).</source>
      <translation>La cama de tipo A es para una relación de proyección de 0.75, y no más (B-9.2, B-10.2).</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/doubts.py" />
      <source>This cradle needs a cradle_ratio of {least} (B-1.3, B-2.1, B-9.1, B-10.1).</source>
      <translation>Esta cuna necesita un cradle_ratio de {least} (B-1.3, B-2.1, B-9.1, B-10.1).</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/doubts.py" />
      <source>Appendix B requires a settlement_ratio of {least} here.</source>
      <translation>El Apéndice B exige aquí un settlement_ratio de {least}.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/doubts.py" />
      <source>Appendix B requires a settlement_ratio of {least} to {greatest} here.</source>
      <translation>El Apéndice B exige aquí un settlement_ratio de {least} a {greatest}.</translation>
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
      <source>Load from fill, in the widest trench</source>
      <translation>Carga del relleno, en la zanja más ancha</translation>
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
      <source>Fig. 2 has no curve for so shallow an imperfect trench; the pipe is worked as a projection.</source>
      <translation>La Fig. 2 no tiene curva para una zanja imperfecta tan poco profunda; la tubería se calcula en proyección.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/loads.py" />
      <source>It holds only on a test_load above class {name}'s {load}; for a special pipe, leave pipe_class empty.</source>
      <translation>Solo cumple con un test_load superior al de la clase {name}, {load}; para una tubería especial, deje pipe_class vacío.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/loads.py" />
      <source>It holds only on a test_pressure above class {name}'s {pressure}.</source>
      <translation>Solo cumple con un test_pressure superior al de la clase {name}, {pressure}.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/loads.py" />
      <source>It holds only on a negative_projection_ratio whose trench would rise {top}, more than the cover.</source>
      <translation>Solo cumple con un negative_projection_ratio cuya zanja subiría {top}, más que el recubrimiento.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/loads.py" />
      <source>It holds only on a pipe_length over {length}; give that of one pipe, between its joints.</source>
      <translation>Solo cumple con un pipe_length mayor que {length}; indique la longitud de un solo tubo, entre sus juntas.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/loads.py" />
      <source>The wheel_load and load_length are lighter on it than the vehicle {name}, under which it fails.</source>
      <translation>Los valores de wheel_load y load_length la cargan menos que el vehículo {name}, con el que no cumple.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/loads.py" />
      <source>It fails with the impact that 11.2 gives for this road; see load_type and rough_surface.</source>
      <translation>No cumple con el impacto que 11.2 da para esta carretera; vea load_type y rough_surface.</translation>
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
      <location filename="../core/methods/is783/other_pipes.py" />
      <source>It would have to be class {name} or stronger.</source>
      <translation>Tendría que ser de clase {name} o más resistente.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/other_pipes.py" />
      <source>It would have to be class {name} or NP4.</source>
      <translation>Tendría que ser de clase {name} o NP4.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/other_pipes.py" />
      <source>It would have to be class {name}.</source>
      <translation>Tendría que ser de clase {name}.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/other_pipes.py" />
      <source>NP2 holds where NP3 does not, because B-2.3 gives it a higher load factor on a cradle.</source>
      <translation>NP2 cumple donde NP3 no, porque B-2.3 le da un factor de carga mayor sobre una cuna.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/other_pipes.py" />
      <source>NP2 holds where NP3 does not, because it is narrower outside and draws less load.</source>
      <translation>NP2 cumple donde NP3 no, porque su diámetro exterior es menor y recibe menos carga.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/other_pipes.py" />
      <source>NP1 holds where NP3 does not, because in this size it has the higher test load or thinner wall.</source>
      <translation>NP1 cumple donde NP3 no, porque en este diámetro tiene mayor carga de ensayo o menor espesor.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/other_pipes.py" />
      <source>use class {name}</source>
      <translation>use la clase {name}</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/other_pipes.py" />
      <source>use class {name}, reinforced</source>
      <translation>use la clase {name}, armada</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/other_pipes.py" />
      <source>use class {name}, with its wall of {wall}</source>
      <translation>use la clase {name}, con su espesor de {wall}</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/other_pipes.py" />
      <source>use class {name}, reinforced, with its wall of {wall}</source>
      <translation>use la clase {name}, armada, con su espesor de {wall}</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/other_pipes.py" />
      <source>use a special pipe with a test load of {load}, reinforced, and a wall of up to {wall}</source>
      <translation>use una tubería especial con una carga de ensayo de {load}, armada, y un espesor de hasta {wall}</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/other_pipes.py" />
      <source>use a special pipe with a test load of {load} and a wall of up to {wall}</source>
      <translation>use una tubería especial con una carga de ensayo de {load} y un espesor de hasta {wall}</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/other_pipes.py" />
      <source>It would need a special pipe with a test load of {load} and a wall of up to {wall}.</source>
      <translation>Haría falta una tubería especial con una carga de ensayo de {load} y un espesor de hasta {wall}.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>That is for the worst site; condition, bedding and foundation may ease it.</source>
      <translation>Eso es para el peor emplazamiento; condition, bedding y foundation pueden reducir la exigencia.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>Use a pipe tested to well above {pressure}.</source>
      <translation>Use una tubería ensayada muy por encima de {pressure}.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>lay it on type {name} bedding</source>
      <translation>colóquela sobre una cama de tipo {name}</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>lay it on type A bedding, at a projection ratio of 0.75</source>
      <translation>colóquela sobre una cama de tipo A, con una relación de proyección de 0.75</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>keep the fill to {height}, and no less than {least}</source>
      <translation>limite el relleno a {height}, sin bajar de {least}</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>lower the pipe, so that the fill is from {least} to {height}</source>
      <translation>baje la tubería, de modo que el relleno sea de {least} a {height}</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>The fill could be from {least} to {height} high.</source>
      <translation>El relleno podría tener de {least} a {height} de altura.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>If it is reinforced, the fill could be from {least} to {height} high.</source>
      <translation>Si es armada, el relleno podría tener de {least} a {height} de altura.</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>dig an imperfect trench {depth} deep over it (p' = {ratio})</source>
      <translation>excave sobre ella una zanja imperfecta de {depth} de profundidad (p' = {ratio})</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/remedies.py" />
      <source>dig an imperfect trench {depth} deep over it (p' = {ratio}, with Appendix B's settlement ratio)</source>
      <translation>excave sobre ella una zanja imperfecta de {depth} de profundidad (p' = {ratio}, con la relación de asentamiento del Apéndice B)</translation>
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
      <source>Load from fill, as a projection: the most in any trench</source>
      <translation>Carga del relleno, en proyección: la máxima en cualquier zanja</translation>
    </message>
    <message>
      <location filename="../core/methods/is783/sheet.py" />
      <source>Load factor, the lesser of a trench's and a projection's</source>
      <translation>Factor de carga, el menor entre el de zanja y el de proyección</translation>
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
      <location filename="../core/methods/steel/advice.py" />
      <source>This pass would not survive a 10 % rise in the chart readings; check them against the printed figures.</source>
      <translation>Dejaría de cumplir con un aumento del 10 % en las lecturas de los gráficos; compárelas con las figuras impresas.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/advice.py" />
      <source>This pass would not survive an NL 40 % higher, as another reading of Figure 13 has for large pipe.</source>
      <translation>Dejaría de cumplir con un NL un 40 % mayor, como el que da otra lectura de la Figura 13 para tuberías de gran diámetro.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/advice.py" />
      <source>Tables A-1 and A-2 give so high an E' or Er only to dense soil, not to type A.</source>
      <translation>Las Tablas A-1 y A-2 solo dan un E' o Er tan alto a suelos densos, no al tipo A.</translation>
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
      <source>Reach on the shorter side, square to the route</source>
      <translation>Alcance en el lado más corto, perpendicular a la vía cruzada</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/casing.py" />
      <source>Least reach</source>
      <translation>Alcance mínimo</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/casing.py" />
      <source>API RP 1102 covers only steel casings (5.2).</source>
      <translation>API RP 1102 solo contempla camisas de acero (5.2).</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/casing.py" />
      <source>Table C-1 has no casing larger than 60 in (1524 mm).</source>
      <translation>La Tabla C-1 no incluye camisas de más de 60 in (1524 mm).</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/casing.py" />
      <source>The casing's bore of {bore} leaves little room for the pipe (5.3).</source>
      <translation>El diámetro interior de la camisa, {bore}, deja poco espacio para la tubería (5.3).</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/casing.py" />
      <source>Casing length</source>
      <translation>Longitud de la camisa</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/casing.py" />
      <source>From the centre to the casing's nearer end</source>
      <translation>Del centro al extremo más cercano de la camisa</translation>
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
      <location filename="../core/methods/steel/api1102/loads.py" />
      <source>{name} {given} is below the {least} of {clause}.</source>
      <translation>{name} {given} es menor que el mínimo de {least} de {clause}.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/placement.py" />
      <source>The pipe ends on or touches the line, and does not cross it.</source>
      <translation>La tubería termina en la línea o la toca, y no la cruza.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/placement.py" />
      <source>The pipe runs along the line; the methods are for a pipe that crosses.</source>
      <translation>La tubería va a lo largo de la línea; los métodos son para una tubería que cruza.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/placement.py" />
      <source>The pipe lies under the road or track without crossing it; API RP 1102 is for a pipe that crosses.</source>
      <translation>La tubería queda bajo la carretera o vía sin cruzarla; API RP 1102 es para tuberías que cruzan.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/placement.py" />
      <source>API RP 1102 does not apply to a directionally drilled (hdd) crossing (1.2).</source>
      <translation>API RP 1102 no se aplica a un cruce por perforación dirigida (hdd) (1.2).</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/placement.py" />
      <source>The bore of {bore} is more than 2 in (51 mm) wider than the coated pipe (6.1.2.2).</source>
      <translation>La perforación de {bore} supera en más de 2 in (51 mm) el diámetro de la tubería revestida (6.1.2.2).</translation>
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
      <source>The owner's factor, in place of F</source>
      <translation>El factor del propietario, en lugar de F</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>, own reading</source>
      <translation>, lectura propia</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/api1102/sheet.py" />
      <source>, at its edge</source>
      <translation>, en su extremo</translation>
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
      <source>track_spread is too small for so many tracks, and is not used</source>
      <translation>track_spread es demasiado pequeño para tantas vías, y no se usa</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/assumptions.py" />
      <source>bore_diameter = od + {overcut}, with Ee = 1 (4.7.2.1)</source>
      <translation>bore_diameter = od + {overcut}, con Ee = 1 (4.7.2.1)</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/assumptions.py" />
      <source>not directionally drilled</source>
      <translation>no instalada por perforación dirigida</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/assumptions.py" />
      <source>for gas, a seam that is unknown has at least the E of other seams (192.113)</source>
      <translation>para gas, una costura desconocida tiene al menos el E de las otras costuras (192.113)</translation>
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
      <source>Steel this hot loses strength, which 195.106 does not allow for.</source>
      <translation>A esta temperatura el acero pierde resistencia, lo que 195.106 no tiene en cuenta.</translation>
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
      <location filename="../core/methods/steel/contradictions.py" />
      <source>is above temp_max</source>
      <translation>es mayor que temp_max</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/contradictions.py" />
      <source>is above the mean</source>
      <translation>es mayor que la media</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/contradictions.py" />
      <source>is below the yield of the grade or smys</source>
      <translation>es menor que el límite de fluencia de grade o smys</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/contradictions.py" />
      <source>is more than od and wall leave</source>
      <translation>es mayor que lo que dejan od y wall</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/contradictions.py" />
      <source>cased is no, but a casing's size is given.</source>
      <translation>cased es no, pero se indica un diámetro de camisa.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/contradictions.py" />
      <source>leaves the casing's bore no room for the pipe (5.3)</source>
      <translation>no deja espacio para la tubería dentro de la camisa (5.3)</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/contradictions.py" />
      <source>is given for a trenched pipe</source>
      <translation>se indica para una tubería instalada en zanja</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/contradictions.py" />
      <source>is given for a single track</source>
      <translation>se indica para una vía única</translation>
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
      <source>The type of longitudinal weld; unknown if that cannot be told.</source>
      <translation>El tipo de soldadura longitudinal; unknown si no se puede determinar.</translation>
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
      <source>Casing material</source>
      <translation>Material de la camisa</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>API RP 1102 covers only steel casings.</source>
      <translation>API RP 1102 solo contempla camisas de acero.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Along the pipe; taken as centred, unless its reach is given.</source>
      <translation>A lo largo de la tubería; se supone centrada, salvo que se indique su alcance.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Casing's reach before</source>
      <translation>Alcance anterior de la camisa</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Along the pipe, from the casing's start to the middle of the road or the tracks.</source>
      <translation>A lo largo de la tubería, del inicio de la camisa al centro de la carretera o de las vías.</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Casing's reach after</source>
      <translation>Alcance posterior de la camisa</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>The same, from that middle to the casing's end.</source>
      <translation>Lo mismo, de ese centro al final de la camisa.</translation>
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
      <source>Corrosion allowance</source>
      <translation>Margen de corrosión</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/inputs.py" />
      <source>Taken off the steel wall in every stress check.</source>
      <translation>Se resta del espesor del acero en todas las verificaciones de esfuerzos.</translation>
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
      <location filename="../core/methods/steel/omissions.py" />
      <source>cover in ditches ({clause})</source>
      <translation>recubrimiento en cunetas ({clause})</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/omissions.py" />
      <source>cover in the right-of-way ({clause})</source>
      <translation>recubrimiento en el derecho de vía ({clause})</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/omissions.py" />
      <source>the casing's reach past slopes (5.6.1)</source>
      <translation>alcance de la camisa más allá de los taludes (5.6.1)</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/omissions.py" />
      <source>the casing's reach past ditches (5.6.1)</source>
      <translation>alcance de la camisa más allá de las cunetas (5.6.1)</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/omissions.py" />
      <source>temperature ({clause})</source>
      <translation>temperatura ({clause})</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/omissions.py" />
      <source>highest temperature (4.8.1.2)</source>
      <translation>temperatura máxima (4.8.1.2)</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/omissions.py" />
      <source>lowest temperature (4.8.1.2)</source>
      <translation>temperatura mínima (4.8.1.2)</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>realign the pipe to cross at {angle} or more</source>
      <translation>realinee la tubería para que cruce a {angle} o más</translation>
    </message>
    <message>
      <location filename="../core/methods/steel/remedies.py" />
      <source>lower the pipe to {cover} of cover</source>
      <translation>baje la tubería hasta tener {cover} de recubrimiento</translation>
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
      <source>extend the casing to at least {side} each side of the centre</source>
      <translation>prolongue la camisa hasta al menos {side} a cada lado del centro</translation>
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
      <source>use ERW pipe of grade {grade} or higher</source>
      <translation>use tubería ERW de grado {grade} o superior</translation>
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
      <location filename="../core/methods/steel/sizes.py" />
      <source>od and diameter are different sizes; correct one of them</source>
      <translation>od y diameter son tamaños distintos; corrija uno de ellos</translation>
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
      <source>Codes</source>
      <translation>Códigos</translation>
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
      <location filename="../core/report/inspection.py" />
      <source>Units: {units}</source>
      <translation>Unidades: {units}</translation>
    </message>
    <message>
      <location filename="../core/report/inspection.py" />
      <source>With the draft basis: {outcome}</source>
      <translation>Con el borrador de la base de diseño: {outcome}</translation>
    </message>
    <message>
      <location filename="../core/report/inspection.py" />
      <source>Crossings</source>
      <translation>Cruces</translation>
    </message>
    <message>
      <location filename="../core/report/inspection.py" />
      <source>Pipes</source>
      <translation>Tuberías</translation>
    </message>
    <message>
      <location filename="../core/report/inspection.py" />
      <source>Missing</source>
      <translation>Falta</translation>
    </message>
    <message>
      <location filename="../core/report/inspection.py" />
      <source>All that lack it</source>
      <translation>Total sin este dato</translation>
    </message>
    <message>
      <location filename="../core/report/inspection.py" />
      <source>{what} that lack only this</source>
      <translation>{what} sin este único dato</translation>
    </message>
    <message>
      <location filename="../core/report/inspection.py" />
      <source>{layer}: {count} rows</source>
      <translation>{layer}: {count} filas</translation>
    </message>
    <message>
      <location filename="../core/report/inspection.py" />
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <location filename="../core/report/inspection.py" />
      <source>Read as</source>
      <translation>Se lee como</translation>
    </message>
    <message>
      <location filename="../core/report/inspection.py" />
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <location filename="../core/report/inspection.py" />
      <source>Values</source>
      <translation>Valores</translation>
    </message>
    <message>
      <location filename="../core/report/inspection.py" />
      <source>Evidence</source>
      <translation>Indicios</translation>
    </message>
    <message>
      <location filename="../core/report/inspection.py" />
      <source>{field}: cannot be read: {values}. Say what they mean in the basis's codes, or give the unit.</source>
      <translation>{field}: no se puede leer: {values}. Indique qué significan en los códigos de la base de diseño, o indique la unidad.</translation>
    </message>
    <message>
      <location filename="../core/report/inspection.py" />
      <source>{field}: not used, but may bear on {name}.</source>
      <translation>{field}: no se usa, pero puede influir en {name}.</translation>
    </message>
    <message>
      <location filename="../core/report/inspection.py" />
      <source>Not used: {fields}.</source>
      <translation>Sin usar: {fields}.</translation>
    </message>
    <message>
      <location filename="../core/report/inspection.py" />
      <source>{likeliest}, not {unit}</source>
      <translation>{likeliest}, no {unit}</translation>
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
      <source>overlay</source>
      <translation>superposición</translation>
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
      <location filename="../core/report/record.py" />
      <source>At the cover between them that governs</source>
      <translation>Con el recubrimiento intermedio que rige</translation>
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
      <source>Not checked</source>
      <translation>Sin verificar</translation>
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
      <source>What the passes leave out</source>
      <translation>Lo que no se verificó en los cruces que cumplen</translation>
    </message>
    <message>
      <location filename="../core/report/templates/summary.html" />
      <source>Passes</source>
      <translation>Cruces que cumplen</translation>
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
      <location filename="../core/runs/casings.py" />
      <source>the pipe has one casing length here for several crossings, and it cannot be centred on each</source>
      <translation>la tubería tiene aquí una sola longitud de camisa para varios cruces, y no puede estar centrada en cada uno</translation>
    </message>
    <message>
      <location filename="../core/runs/checked.py" />
      <source>Its inputs changed after it was checked.</source>
      <translation>Sus datos cambiaron después de verificarlo.</translation>
    </message>
    <message>
      <location filename="../core/runs/checked.py" />
      <source>Its stored verdict was edited, or comes from another release. Checked again, it would be: {verdict}.</source>
      <translation>Su veredicto guardado se editó, o procede de otra versión. Verificado de nuevo, sería: {verdict}.</translation>
    </message>
    <message>
      <location filename="../core/runs/courses.py" />
      <source>the pipe stays under the route for as long as one that crosses at {angle}°</source>
      <translation>la tubería recorre bajo la vía cruzada tanta longitud como una que cruza a {angle}°</translation>
    </message>
    <message>
      <location filename="../core/runs/earlier.py" />
      <source>{table} is not a table of checked crossings.</source>
      <translation>{table} no es una tabla de cruces verificados.</translation>
    </message>
    <message>
      <location filename="../core/runs/entered.py" />
      <source>{name} was entered, but cover is the run's; enter the cover too</source>
      <translation>se introdujo {name}, pero cover es el de la ejecución; introduzca también el recubrimiento</translation>
    </message>
    <message>
      <location filename="../core/runs/entered.py" />
      <source>{name} was entered before the layers changed, and would not pass as found now; enter it again</source>
      <translation>{name} se introdujo antes de que cambiaran las capas, y no cumpliría con el valor hallado ahora; introdúzcalo de nuevo</translation>
    </message>
    <message>
      <location filename="../core/runs/entered.py" />
      <source>Crossings that kept their entered values: {count}.</source>
      <translation>Cruces que conservaron sus valores introducidos: {count}.</translation>
    </message>
    <message>
      <location filename="../core/runs/entered.py" />
      <source>Of those, crossings that have moved: {count}.</source>
      <translation>De ellos, cruces que se han desplazado: {count}.</translation>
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
      <source>the pipe also lies under this line here, and it is the worse</source>
      <translation>aquí la tubería también queda bajo esta línea, que es la más desfavorable</translation>
    </message>
    <message>
      <location filename="../core/runs/gather.py" />
      <source>the pipe layer</source>
      <translation>la capa de tuberías</translation>
    </message>
    <message>
      <location filename="../core/runs/homeless.py" />
      <source>it would not pass with the {name} entered on {crossing}, which may be this crossing; enter its {name}</source>
      <translation>no cumpliría con el valor de {name} introducido en {crossing}, que puede ser este cruce; introduzca su {name}</translation>
    </message>
    <message>
      <location filename="../core/runs/homeless.py" />
      <source>This crossing was not found again. The row only keeps its entered values; delete it to drop them.</source>
      <translation>Este cruce no se volvió a encontrar. La fila solo conserva sus valores introducidos; elimínela para descartarlos.</translation>
    </message>
    <message>
      <location filename="../core/runs/homeless.py" />
      <source>It may now be {crossings}.</source>
      <translation>Ahora puede ser {crossings}.</translation>
    </message>
    <message>
      <location filename="../core/runs/homeless.py" />
      <source>Crossing {crossing} has gone. Its entered values were: {values}. A row keeps them.</source>
      <translation>El cruce {crossing} ha desaparecido. Sus valores introducidos eran: {values}. Una fila los conserva.</translation>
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
      <location filename="../core/runs/needs.py" />
      <source>{name} ({alone} lack only this, of {among})</source>
      <translation>{name} (a {alone} solo les falta este, de {among})</translation>
    </message>
    <message>
      <location filename="../core/runs/needs.py" />
      <source>What would settle the most crossings: {needs}.</source>
      <translation>Lo que resolvería más cruces: {needs}.</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/cases.py" />
      <source>Too many rows of the overlay {layer} overlap. Filter it, or map measure_from and measure_to.</source>
      <translation>Demasiadas filas de la superposición {layer} se solapan. Fíltrela, o asigne measure_from y measure_to.</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/casings.py" />
      <source>{layer} has a casing here, though a field says that there is none</source>
      <translation>{layer} tiene aquí una camisa, aunque un campo dice que no la hay</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/casings.py" />
      <source>{layer} has a larger line on the pipe; if it is a casing, put "casing" in the name of the layer</source>
      <translation>{layer} tiene una línea de mayor diámetro sobre la tubería; si es una camisa, ponga "casing" en el nombre de la capa</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/depths.py" />
      <source>a row of {layer} for this pipe has no readable measure</source>
      <translation>una fila de {layer} para esta tubería no tiene una medida legible</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/feed.py" />
      <source>{layer} gives another {name} than the field does</source>
      <translation>{layer} da un valor de {name} distinto del que da el campo</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/feed.py" />
      <source>{name} from {layer}</source>
      <translation>{name} de {layer}</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/join.py" />
      <source>{layer}: rows whose "{field}" matches no pipe's "{pipes}": {count}, such as {ids}. Correct the ids, or map pipe_id.</source>
      <translation>{layer}: filas cuyo "{field}" no coincide con el "{pipes}" de ninguna tubería: {count}, como {ids}. Corrija los identificadores, o asigne pipe_id.</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/join.py" />
      <source>The overlay {layer} names its pipes in "{field}", but {pipes} has no ids. Map pipe_id.</source>
      <translation>La superposición {layer} identifica sus tuberías en "{field}", pero {pipes} no tiene identificadores. Asigne pipe_id.</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/laying.py" />
      <source>the centre line is not in the middle of the pavement of {layer}</source>
      <translation>el eje no está en el centro del pavimento de {layer}</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/laying.py" />
      <source>its row in {layer} is only proposed; set status if the pipe is too</source>
      <translation>su fila en {layer} solo está proyectada; fije status si la tubería también lo está</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/laying.py" />
      <source>{layer}: this overlay feeds nothing, as none of it is at a crossing. Check its CRS and ids.</source>
      <translation>{layer}: esta superposición no aporta nada, pues ninguna parte de ella está en un cruce. Revise su SRC y sus identificadores.</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/level_doubts.py" />
      <source>a manhole's invert stands for the pipe's, which may enter above it</source>
      <translation>se usa la cota de batea de un pozo de registro como la de la tubería, que puede entrar más arriba</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/level_doubts.py" />
      <source>{layer} gives another level at an end of the pipe than the one used</source>
      <translation>{layer} da en un extremo de la tubería una cota distinta de la usada</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/lines.py" />
      <source>a line of {layer} runs just beside the pipe; if it belongs to it, move it or raise the tolerance</source>
      <translation>una línea de {layer} discurre justo al lado de la tubería; si le pertenece, muévala o aumente la tolerancia</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/manholes.py" />
      <source>{layer}: no point with a level is at the end of a pipe that crosses. Check its CRS and ids.</source>
      <translation>{layer}: no hay ningún punto con cota en el extremo de una tubería que cruce. Revise su SRC y sus identificadores.</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/ranges.py" />
      <source>{layer}: rows with no readable measure in "{field}": {count}. Give a number, or 10+34.05.</source>
      <translation>{layer}: filas sin una medida legible en "{field}": {count}. Indique un número, o 10+34.05.</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/ranges.py" />
      <source>the unit of "{field}" in {layer} is in doubt; set m_unit, or map measure_from={field}:UNIT</source>
      <translation>la unidad de "{field}" en {layer} es dudosa; fije m_unit, o asigne measure_from={field}:UNIT</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/ranges.py" />
      <source>the pipe is in separate pieces with no M, so the measures of {layer} cannot be placed</source>
      <translation>la tubería está en tramos separados sin M, así que no se pueden situar las medidas de {layer}</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/ranges.py" />
      <source>the measures of {layer} disagree with the pipe's length, as at a station equation; give the pipe M, and the table measures that match it</source>
      <translation>las medidas de {layer} no concuerdan con la longitud de la tubería, como en una ecuación de progresivas; dé valores M a la tubería, y a la tabla medidas que coincidan con ellos</translation>
    </message>
    <message>
      <location filename="../core/runs/overlays/ranges.py" />
      <source>On {count} of the pipes, {doubt}.</source>
      <translation>En {count} de las tuberías, {doubt}.</translation>
    </message>
    <message>
      <location filename="../core/runs/pieces.py" />
      <source>another piece here, {pipe} under {route}, has its own {inputs} and does not pass as it is</source>
      <translation>otro tramo aquí, {pipe} bajo {route}, tiene sus propios valores de {inputs} y no cumple tal como está</translation>
    </message>
    <message>
      <location filename="../core/runs/reaches.py" />
      <source>as the pipe is drawn, it bends or its cased length ends before the casing is far enough from the route</source>
      <translation>tal como está dibujada, la tubería cambia de dirección o su tramo con camisa termina antes de que la camisa se aleje lo suficiente de la vía cruzada</translation>
    </message>
    <message>
      <location filename="../core/runs/routes.py" />
      <source>{layer}: lines whose width, lanes or tracks cannot be read, and which are taken as wide: {count}.</source>
      <translation>{layer}: líneas cuyo ancho, carriles o vías no se pueden leer, y que se suponen anchas: {count}.</translation>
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
      <source>Method</source>
      <translation>Método</translation>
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
      <source>{path} is empty. It needs a row of field names.</source>
      <translation>{path} está vacío. Necesita una fila con los nombres de los campos.</translation>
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
      <source>{path} has no layer named "{layer}".</source>
      <translation>{path} no tiene ninguna capa llamada "{layer}".</translation>
    </message>
    <message>
      <location filename="../core/table/grid.py" />
      <source>{path}: the sheet "{sheet}" was read, and not {others}. To choose, give {path}|layername={other}.</source>
      <translation>{path}: se leyó la hoja "{sheet}", y no {others}. Para elegir, indique {path}|layername={other}.</translation>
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
      <location filename="../core/table/schedule.py" />
      <source>lanes was changed after it gave the width; enter the width too</source>
      <translation>lanes se cambió después de dar el ancho; introduzca también el ancho</translation>
    </message>
    <message>
      <location filename="../core/table/shapefile.py" />
      <source>{path} has cut field names, and {sidecar}, which gives them in full, is missing or damaged.</source>
      <translation>{path} tiene nombres de campo truncados, y {sidecar}, que los da completos, falta o está dañado.</translation>
    </message>
    <message>
      <location filename="../core/table/subset.py" />
      <source>{layer}: the filter {subset} cannot be applied. Write it as MATERIAL = 'Steel' is, with: {fields}.</source>
      <translation>{layer}: no se puede aplicar el filtro {subset}. Escríbalo al estilo de MATERIAL = 'Steel', con: {fields}.</translation>
    </message>
    <message>
      <location filename="../core/table/subset.py" />
      <source>{layer}: the filter {subset} leaves nothing.</source>
      <translation>{layer}: el filtro {subset} no deja ninguna fila.</translation>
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
      <source>More tiles of the DEM</source>
      <translation>Más teselas del MDE</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>Read with the DEM as one surface. They must share a CRS and a grid.</source>
      <translation>Se leen con el MDE como una sola superficie. Deben compartir SRC y malla.</translation>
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
      <source>Overlays</source>
      <translation>Superposiciones</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/corridor.py" />
      <source>More layers that feed inputs: tables of ranges, casings, polygons or manholes.</source>
      <translation>Más capas que aportan datos: tablas de tramos, camisas, polígonos o pozos de registro.</translation>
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
      <location filename="../plugin/algorithms/inspection.py" />
      <source>Inspect layers</source>
      <translation>Inspeccionar capas</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/inspection.py" />
      <source>Shows how each field will be read and in which unit, the values that cannot be read, and what is missing. It saves a draft design basis, and changes no layer.</source>
      <translation>Muestra cómo se leerá cada campo y en qué unidad, los valores que no se pueden leer y lo que falta. Guarda un borrador de la base de diseño y no modifica ninguna capa.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/inspection.py" />
      <source>Draft design basis</source>
      <translation>Borrador de la base de diseño</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/inspection.py" />
      <source>The fields as they were read, with a blank for each code that is not known.</source>
      <translation>Los campos tal como se leyeron, con un espacio en blanco para cada código desconocido.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/inspection.py" />
      <source>How the layers are read</source>
      <translation>Cómo se leen las capas</translation>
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
      <source>Checks a crossing schedule, with or without geometry, or an earlier result whose inputs you have edited. A value that you type here fills the rows that have none of their own.</source>
      <translation>Verifica un listado de cruces, con o sin geometría, o un resultado anterior cuyos datos haya editado. Un valor que escriba aquí completa las filas que no tienen uno propio.</translation>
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
      <source>Check your layers</source>
      <translation>Verificar sus capas</translation>
    </message>
    <message>
      <location filename="../ui/basis_editor.py" />
      <source>A temporary layer</source>
      <translation>Una capa temporal</translation>
    </message>
    <message>
      <location filename="../ui/basis_editor.py" />
      <source>Save the result to</source>
      <translation>Guardar el resultado en</translation>
    </message>
    <message>
      <location filename="../ui/basis_editor.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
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
      <location filename="../ui/basis_editor.py" />
      <source>Use in this project</source>
      <translation>Usar en este proyecto</translation>
    </message>
    <message>
      <location filename="../ui/basis_editor.py" />
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <location filename="../ui/basis_editor.py" />
      <source>Reading the layers…</source>
      <translation>Leyendo las capas…</translation>
    </message>
    <message>
      <location filename="../ui/basis_editor.py" />
      <source>Choose your pipelines, and your roads or railways.</source>
      <translation>Elija sus ductos y sus carreteras o ferrocarriles.</translation>
    </message>
    <message>
      <location filename="../ui/basis_editor.py" />
      <source>Working out what is missing…</source>
      <translation>Determinando qué falta…</translation>
    </message>
    <message>
      <location filename="../ui/basis_editor.py" />
      <source>As it stands, {outcome}.</source>
      <translation>Tal como está, {outcome}.</translation>
    </message>
    <message>
      <location filename="../ui/basis_editor.py" />
      <source>Choose roads or railways. Until then, the counts are of pipes.</source>
      <translation>Elija carreteras o ferrocarriles. Hasta entonces, los recuentos son de tuberías.</translation>
    </message>
    <message>
      <location filename="../ui/basis_editor.py" />
      <source>Checking…</source>
      <translation>Verificando…</translation>
    </message>
    <message>
      <location filename="../ui/basis_editor.py" />
      <source>Cancelled.</source>
      <translation>Cancelado.</translation>
    </message>
    <message>
      <location filename="../ui/basis_tabs.py" />
      <source>How each field will be read. Answer the yellow questions, and correct anything that is wrong.</source>
      <translation>Cómo se leerá cada campo. Responda a las preguntas en amarillo y corrija lo que esté mal.</translation>
    </message>
    <message>
      <location filename="../ui/basis_tabs.py" />
      <source>Values that cannot be read. Say what each means, or that it is missing. No layer is changed.</source>
      <translation>Valores que no se pueden leer. Indique qué significa cada uno, o que es un dato faltante. No se modifica ninguna capa.</translation>
    </message>
    <message>
      <location filename="../ui/basis_tabs.py" />
      <source>What crossings lack, the most useful first. A value stands in wherever the layers have none.</source>
      <translation>Lo que falta a los cruces, con lo más útil primero. El valor indicado se usa donde las capas no tienen ninguno.</translation>
    </message>
    <message>
      <location filename="../ui/basis_tabs.py" />
      <source>1. Fields</source>
      <translation>1. Campos</translation>
    </message>
    <message>
      <location filename="../ui/basis_tabs.py" />
      <source>2. Codes</source>
      <translation>2. Códigos</translation>
    </message>
    <message>
      <location filename="../ui/basis_tabs.py" />
      <source>3. Missing</source>
      <translation>3. Datos faltantes</translation>
    </message>
    <message>
      <location filename="../ui/basis_tabs.py" />
      <source>Road classes</source>
      <translation>Clases de carretera</translation>
    </message>
    <message>
      <location filename="../ui/basis_tabs.py" />
      <source>Walls and charts</source>
      <translation>Espesores y gráficos</translation>
    </message>
    <message>
      <location filename="../ui/basis_tabs.py" />
      <source>Warnings</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <location filename="../ui/check_run.py" />
      <source>The check did not finish.</source>
      <translation>La verificación no terminó.</translation>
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
      <location filename="../ui/codes_table.py" />
      <source>Rows</source>
      <translation>Filas</translation>
    </message>
    <message>
      <location filename="../ui/codes_table.py" />
      <source>It means</source>
      <translation>Significa</translation>
    </message>
    <message>
      <location filename="../ui/codes_table.py" />
      <source>Type a value, with its unit</source>
      <translation>Escriba un valor, con su unidad</translation>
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
      <source>Examples</source>
      <translation>Ejemplos</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>{layer}: fields that are not used</source>
      <translation>{layer}: campos que no se usan</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>Not used</source>
      <translation>Sin usar</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>Forget this field</source>
      <translation>Olvidar este campo</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>no layer has this field</source>
      <translation>ninguna capa tiene este campo</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>Inputs that no field may give</source>
      <translation>Datos que no se toman de ningún campo</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>Switched off</source>
      <translation>Desactivado</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>Look for a field again</source>
      <translation>Volver a buscar un campo</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>{label}?</source>
      <translation>¿{label}?</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>not used, but may matter</source>
      <translation>no se usa, pero puede importar</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>⚠ {count} not read.</source>
      <translation>⚠ {count} sin leer.</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>from {field}</source>
      <translation>de {field}</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>{unit} (likeliest)</source>
      <translation>{unit} (lo más probable)</translation>
    </message>
    <message>
      <location filename="../ui/feeds_table.py" />
      <source>{likeliest} rather than {unit}?</source>
      <translation>¿{likeliest} en lugar de {unit}?</translation>
    </message>
    <message>
      <location filename="../ui/inputs_form.py" />
      <source>Also show the inputs that were not used</source>
      <translation>Mostrar también los datos no usados</translation>
    </message>
    <message>
      <location filename="../ui/layer_chooser.py" />
      <source>More layers or tables that feed inputs: manholes, casings, soils, ranges of pipe.</source>
      <translation>Más capas o tablas que aportan datos: pozos de registro, camisas, suelos, tramos de tubería.</translation>
    </message>
    <message>
      <location filename="../ui/layer_chooser.py" />
      <source>Which layers hold the corridor? The project will remember.</source>
      <translation>¿Qué capas contienen el corredor? El proyecto lo recordará.</translation>
    </message>
    <message>
      <location filename="../ui/main.py" />
      <source>Check your layers…</source>
      <translation>Verificar sus capas…</translation>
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
      <source>{outcome}. Right-click one, and choose Check crossing here.</source>
      <translation>{outcome}. Haga clic derecho en uno y elija Verificar cruce aquí.</translation>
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
      <location filename="../ui/preview.py" />
      <source>Reading the layers</source>
      <translation>Leyendo las capas</translation>
    </message>
    <message>
      <location filename="../ui/preview.py" />
      <source>The layers could not be read: {cause}</source>
      <translation>No se pudieron leer las capas: {cause}</translation>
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
    <message>
      <location filename="../ui/values_form.py" />
      <source>Add another input…</source>
      <translation>Añadir otro dato…</translation>
    </message>
    <message>
      <location filename="../ui/values_form.py" />
      <source>Value for the run</source>
      <translation>Valor para la ejecución</translation>
    </message>
    <message>
      <location filename="../ui/values_form.py" />
      <source>Lack only this</source>
      <translation>Solo les falta este</translation>
    </message>
    <message>
      <location filename="../ui/values_form.py" />
      <source>Lack it</source>
      <translation>Les falta</translation>
    </message>
  </context>
</TS>
