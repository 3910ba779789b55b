#pragma once

#include "site/sitesettings.h"
#include "ui/history/viewstate.h"

#include <QWidget>

/// A genset's values to tick. Those ticked on other gensets stay at the top of the list.
class ChannelList : public QWidget
{
    Q_OBJECT

public:
    /// With an empty id the user chooses the genset.
    ChannelList(const SiteSettings &site, const QString &gensetId, QList<Channel> &channels);

signals:
    void changed();

private:
    void fill();
    void tick(class QListWidgetItem *item);

    SiteSettings m_site;
    QList<Channel> &m_channels;
    QList<Channel> m_listed;
    class QComboBox *m_genset;
    class QLineEdit *m_search;
    class QListWidget *m_list;
};
