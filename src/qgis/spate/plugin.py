"""What QGIS starts and stops."""

from typing import Optional

from qgis.core import QgsApplication
from qgis.gui import QgisInterface
from qgis.PyQt.QtWidgets import QAction

from .provider import Provider

MENU = "&Spate"


class Plugin:
    def __init__(self, iface: Optional[QgisInterface]) -> None:
        self._iface = iface
        self._provider: Optional[Provider] = None
        self._action: Optional[QAction] = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider(self._iface)
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface and self._provider:
            self._action = QAction(self._provider.icon(), "Reconnect to the server")
            self._action.triggered.connect(self._provider.reconnect)
            self._iface.addPluginToMenu(MENU, self._action)

    def unload(self) -> None:
        if self._iface and self._action:
            self._iface.removePluginMenu(MENU, self._action)
        if self._provider:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._provider = None
