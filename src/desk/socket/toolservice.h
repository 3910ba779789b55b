#pragma once

#include "desk/desk.h"
#include "support/jsonreader.h"

#include <QSet>

/// The station's end of one attached desk's commissioning tools: probes, borrowed links and
/// traffic. What it refuses throws InputError.
class ToolService : public QObject
{
    Q_OBJECT

public:
    explicit ToolService(Desk &desk);

    void probe(const JsonReader &request, const std::function<void(const Reply &)> &done);
    void release(const JsonReader &request);
    void monitor(const JsonReader &request);

signals:
    void said(const QJsonObject &message);

private:
    OpenLink &siteLink(const JsonReader &request);
    OpenLink &borrowedLink(const JsonReader &request);
    void checkOnlyReads(const Request &request, const LinkSettings &link) const;
    void followTraffic();

    Desk &m_desk;
    int m_probesUnderWay = 0;
    std::map<int, std::unique_ptr<OpenLink>> m_loans;
    QSet<QString> m_monitoredIds;
    /// Each counts as a monitor of its link for as long as it lives.
    std::vector<std::unique_ptr<QObject>> m_taps;
};
