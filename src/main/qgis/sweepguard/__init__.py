"""SweepGuard in the Processing toolbox. The planning itself happens on a WPS.

The forms are built from wps-descriptors/processes, which the zip includes, so a new parameter appears by itself under
Advanced, as a text field unless form.py gives it another kind. For Qt 6, write enums with their scope, and import Qt
through qgis.PyQt. ClientsIT runs the plugin in QGIS, and .ci/python/check lints it.
"""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithms import ICON, Assess, Export, FleetCurve, Plan


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "sweepguard"

    def name(self) -> str:
        return "SweepGuard"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def loadAlgorithms(self) -> None:
        for algorithm in (Plan, Export, FleetCurve, Assess):
            self.addAlgorithm(algorithm())


class Plugin:
    def __init__(self) -> None:
        self._provider: Provider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None


def classFactory(_iface: object) -> Plugin:
    return Plugin()
