#pragma once

#include "commission/capture.h"
#include "commission/trafficdecoder.h"
#include "genset/openlink.h"
#include "support/language.h"

#include <QPointer>

/// A link's latest traffic, from when this was made. The oldest rows give way.
class TrafficLog : public QObject
{
    Q_OBJECT

public:
    static constexpr qsizetype mostRows = 20000;

    TrafficLog(OpenLink &link, const SiteSettings &site);
    ~TrafficLog() override;

    /// False once the link has been closed or replaced.
    bool isAttached() const { return !m_link.isNull(); }
    const TrafficDecoder &decoder() const { return m_decoder; }
    const QList<TrafficRow> &rows() const { return m_rows; }
    /// Counting those that have given way.
    qint64 total() const { return m_total; }
    void clear() { m_rows.clear(); }
    Capture capture() const;
    /// Decodes the rows again if the language has changed.
    void retranslate();

signals:
    void added(const TrafficRow &row);

private:
    QPointer<OpenLink> m_link;
    SiteSettings m_site;
    TrafficDecoder m_decoder;
    QList<TrafficRow> m_rows;
    qint64 m_total = 0;
    Language m_language = currentLanguage();
};

/// Every word has to be in the summary or the hex. "#2" is that address and not 20.
bool matchesFilter(const TrafficRow &row, const QString &words, bool onlyFaults);
