#pragma once

#include <QWidget>

class QListWidget;
class QTextBrowser;

namespace rockwood::ui {

/// The pages of docs/, in a window of their own.
class Manual : public QWidget {
    Q_OBJECT

public:
    explicit Manual(QWidget* parent);

    /// A file of docs/, with the anchor of a heading if wanted: "studio.md#walls".
    void showTopic(const QString& topic);

    /// For the object name of a page or a sheet.
    [[nodiscard]] static QString topicOf(const QString& page);

private:
    QListWidget* contents_;
    QTextBrowser* browser_;
};

} // namespace rockwood::ui
