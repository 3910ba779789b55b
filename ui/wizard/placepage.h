#pragma once

#include "link/config/adapters.h"
#include "site/sitesettings.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QLineEdit;
class QVBoxLayout;

/// The wizard's first page: a serial port, a gateway or a CAN adapter, each one click away.
class PlacePage : public QWidget
{
    Q_OBJECT

public:
    explicit PlacePage(const SiteSettings &site);

signals:
    /// The site's own link if it has one at that place.
    void chosen(const LinkSettings &link);

private:
    struct Column
    {
        QVBoxLayout *places = nullptr;
        QLabel *emptyText = nullptr;
        QLineEdit *typed = nullptr;
    };

    Column addColumn(LinkType type, const QString &title, const QString &explanation,
                     const QString &emptyText, const QString &example);
    void listPlaces();
    void fill(const Column &column, LinkType type, const QList<Adapter> &adapters);
    LinkSettings linkAt(LinkType type, const QString &place) const;
    void choose(LinkType type, const QString &place);

    const SiteSettings &m_site;
    class QHBoxLayout *m_columns;
    QLabel *m_message;
    Column m_serial;
    Column m_gateway;
    Column m_can;
    QList<Adapter> m_serialPorts;
    QList<Adapter> m_canAdapters;
    QTimer m_plugTimer;
};
