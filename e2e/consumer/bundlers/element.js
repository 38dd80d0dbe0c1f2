import 'orbfield/element';
