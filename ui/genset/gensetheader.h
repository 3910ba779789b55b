#pragma once

#include "widgets/liveview.h"

/// State with its countdown, mode, data age, status texts, and the worst alarm or why it is
/// offline.
class GensetHeader : public LiveView
{
    Q_OBJECT

public:
    GensetHeader(Station &station, Genset &genset);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QString countdown(const QString &name) const;

    const Station &m_station;
};
