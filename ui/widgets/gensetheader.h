#pragma once

#include "liveview.h"

/// State with its countdown, mode, data age, status texts, and the worst alarm or why it is
/// offline.
class GensetHeader : public LiveView
{
    Q_OBJECT

public:
    explicit GensetHeader(Genset &genset);

protected:
    void paintEvent(QPaintEvent *) override;

private:
    QString countdown(const QString &name) const;
};
