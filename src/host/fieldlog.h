#pragma once

#include "site/sitesettings.h"
#include "support/logfile.h"

/// Writes the categories of `Log`, and Qt's warnings, to a file beside the site file for as long as
/// it lives. Messages belong to the process, so while the window changes sites both logs get them.
class FieldLog
{
public:
    explicit FieldLog(const SiteSettings &site);
    ~FieldLog();
    Q_DISABLE_COPY_MOVE(FieldLog)

    /// Follows the site to a new file, and logs the settings that have changed.
    void setSite(const SiteSettings &site);

private:
    static void handle(QtMsgType type, const QMessageLogContext &context, const QString &message);
    void write(const QString &category, const QString &text);

    LogFile m_file;
    QString m_path;
    QSet<QString> m_settings;
};
