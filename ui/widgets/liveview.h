#pragma once

#include "desk/desk.h"

#include <QWidget>

/// Refreshes a visible widget soon after a genset changes, and once a second for the ages. This
/// keeps the rate of repainting apart from the rate of the bus.
void followGensets(QWidget *widget, const QList<const Genset *> &gensets,
                   std::function<void()> refresh);
/// The same, and also when the alarm list, the tags or the user change.
void followDesk(QWidget *widget, Desk &desk, const QList<const Genset *> &gensets,
                std::function<void()> refresh);

/// Differs whenever the way that these points are shown would, so that a repaint can be spared.
QString fingerprintOf(const Genset &genset, const QStringList &pointIds);

/// A painted view of one genset, whose tooltip says why any of its values is not good. It is
/// repainted only when it would look different.
class LiveView : public QWidget
{
    Q_OBJECT

protected:
    LiveView(const Genset &genset, QStringList pointIds);

    bool event(QEvent *event) override;
    /// In words, what it shows besides its values.
    virtual QString look() const { return {}; }

    const Genset &m_genset;
    const QStringList m_pointIds;

private:
    void refresh();

    QString m_painted;
};
