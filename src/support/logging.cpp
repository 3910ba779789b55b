#include "support/logging.h"

namespace Log {

Q_LOGGING_CATEGORY(alarm, "gensetdesk.log.alarm", QtWarningMsg)
Q_LOGGING_CATEGORY(command, "gensetdesk.log.command", QtWarningMsg)
Q_LOGGING_CATEGORY(desk, "gensetdesk.log.desk", QtWarningMsg)
Q_LOGGING_CATEGORY(history, "gensetdesk.log.history", QtWarningMsg)
Q_LOGGING_CATEGORY(link, "gensetdesk.log.link", QtWarningMsg)
Q_LOGGING_CATEGORY(outlet, "gensetdesk.log.outlet", QtWarningMsg)

} // namespace Log
