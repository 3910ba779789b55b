#pragma once

#include <QLoggingCategory>

/// The categories of the field log, for qCInfo. They are off unless a `FieldLog` is open, or
/// QT_LOGGING_RULES turns them on. Log no user's name, and nothing that people type.
namespace Log {

/// What each category's name begins with.
inline constexpr QLatin1String prefix("gensetdesk.log.");

Q_DECLARE_LOGGING_CATEGORY(alarm)
Q_DECLARE_LOGGING_CATEGORY(command)
Q_DECLARE_LOGGING_CATEGORY(desk)
Q_DECLARE_LOGGING_CATEGORY(history)
Q_DECLARE_LOGGING_CATEGORY(link)
Q_DECLARE_LOGGING_CATEGORY(outlet)

} // namespace Log
