#!/bin/sh
# unpack.sh JAR FOLDER: unpacks the jar, and records the classes of one start in FOLDER/classes.jsa.
# The archive fits only this jar and this Java. Any other passes it over, and starts more slowly.
set -eu
java -Djarmode=tools -jar "$1" extract --force --application-filename smart-supply-pro.jar --destination "$2"
folder=$(cd "$2" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Away from every setting, so that this start cannot reach a real store.
cd "$scratch"
env -i "$(command -v java)" -XX:ArchiveClassesAtExit="$folder/classes.jsa" -Xlog:cds=off -Xlog:cds+dynamic=off \
  -XX:TieredStopAtLevel=1 -Dspring.context.exit=onRefresh -jar "$folder/smart-supply-pro.jar" --logging.level.com.smartsupplypro=off
chmod a+r "$folder/classes.jsa"
