"""The toolbox's branch. It starts from the last descriptions, so that it waits for no server."""

from contextlib import suppress
from pathlib import Path
from typing import List, Optional
from xml.etree.ElementTree import ParseError, fromstring, tostring

from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsMessageLog,
    QgsProcessingException,
    QgsProcessingProvider,
    QgsTask,
)
from qgis.gui import QgisInterface
from qgis.PyQt.QtGui import QIcon

from . import descriptions, network, settings, wps
from .algorithm import Algorithm

NAME = "Spate"
ICON = str(Path(__file__).with_name("icon.svg"))
PATIENCE_S = 20


class Provider(QgsProcessingProvider):
    def __init__(self, iface: Optional[QgisInterface]) -> None:
        """Without an interface, as in qgis_process, nothing can be left to the background."""
        super().__init__()
        self._iface = iface
        self._processes = _remembered()
        self._asked: Optional[str] = None
        self._problem = ""
        self._task: Optional[QgsTask] = None

    def id(self) -> str:
        return "spate"

    def name(self) -> str:
        return NAME

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def warningMessage(self) -> str:
        return "" if self._processes else self._problem

    def load(self) -> bool:
        ProcessingConfig.settingIcons[NAME] = self.icon()
        settings.register(NAME)
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        self._abandon()
        settings.unregister()

    def loadAlgorithms(self) -> None:
        """Processing also calls this whenever its options are saved."""
        client = wps.Client()
        if client.endpoint != self._asked or not self._processes:
            self._ask(client, announce=self._asked is not None or not self._processes)
        for process in self._processes:
            self.addAlgorithm(Algorithm(process))

    def reconnect(self) -> None:
        self._ask(wps.Client(), announce=True)

    def _ask(self, client: wps.Client, announce: bool) -> None:
        self._asked = client.endpoint
        if self._iface is None:
            self._take(_Inquiry(client).make(wps.after(wps.BRIEF_S)))
            return
        self._abandon()
        task = self._task = _Inquiry(client)
        task.taskCompleted.connect(lambda: self._answered(task, announce))
        QgsApplication.taskManager().addTask(task)

    def _abandon(self) -> None:
        if self._task is not None:
            # QGIS deletes a task that has ended.
            with suppress(RuntimeError):
                self._task.cancel()
        self._task = None

    def _answered(self, inquiry: "_Inquiry", announce: bool) -> None:
        if inquiry is not self._task:
            return
        if self._take(inquiry):
            self.refreshAlgorithms()
        if announce and self._iface:
            bar = self._iface.messageBar()
            if self._problem:
                bar.pushWarning(NAME, self._problem)
            else:
                bar.pushSuccess(NAME, f"{len(self._processes)} algorithms are in the toolbox.")

    def _take(self, inquiry: "_Inquiry") -> bool:
        """Whether the processes have changed."""
        self._problem = inquiry.problem
        if inquiry.problem:
            QgsMessageLog.logMessage(inquiry.problem, NAME, Qgis.Warning, False)
            return False
        processes = descriptions.read(fromstring(inquiry.answer))
        if processes == self._processes:
            return False
        self._processes = processes
        # A profile that cannot be written only loses the start without a server.
        with suppress(OSError):
            _memory().write_bytes(inquiry.answer)
        return True


class _Inquiry(QgsTask):
    def __init__(self, client: wps.Client) -> None:
        flags = QgsTask.CanCancel | QgsTask.CancelWithoutPrompt
        super().__init__("Asking Spate for its processes", flags)
        self._client = client
        self.answer = b""
        self.problem = ""

    def run(self) -> bool:
        late = wps.after(PATIENCE_S)
        self.make(lambda: self.isCanceled() or late())
        return True

    def make(self, stop: network.Stop) -> "_Inquiry":
        try:
            self.answer = tostring(self._client.describe(stop))
        except QgsProcessingException as error:
            self.problem = str(error)
        return self


def _memory() -> Path:
    """The file holds a WPS 1.0.0 ProcessDescriptions document, which states its version."""
    return Path(QgsApplication.qgisSettingsDirPath(), "spate-processes.xml")


def _remembered() -> List[descriptions.Process]:
    try:
        return descriptions.read(fromstring(_memory().read_bytes()))
    except (OSError, ParseError):
        return []
