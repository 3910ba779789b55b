#pragma once

#include "sitedocument.h"

/// Reads a genset once with settings that are not saved yet. It never writes. A port has one owner,
/// so a running link at the same place pauses for the moment that this takes.
class ConnectionTest : public QObject
{
    Q_OBJECT

public:
    /// `site` holds one link and one genset. Throws InputError if the link cannot pause now.
    ConnectionTest(SiteDocument &document, const SiteSettings &site);
    ~ConnectionTest() override;

signals:
    void finished(const QString &verdict);

private:
    void release();

    SiteDocument &m_document;
    std::unique_ptr<Station> m_station;
    bool m_hasPaused = false;
};
